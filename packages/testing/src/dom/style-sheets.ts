import { fill, fillGlobals, stateOf, type View } from './patch.js';

const adopted = (root: object): { sheets: CSSStyleSheet[] } =>
  stateOf(root, 'adopted', () => ({ sheets: [] }));

/** Constructed stylesheets. */
export function fillStyleSheets(view: View): void {
  for (const { prototype } of [view.Document, view.ShadowRoot]) {
    if ('adoptedStyleSheets' in (view.document as object) && prototype === view.Document.prototype)
      continue;
    fill(prototype as object, {
      get adoptedStyleSheets() {
        return adopted(this).sheets;
      },
      set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
        adopted(this).sheets = [...sheets];
      },
    });
  }
  if (!('replaceSync' in (view.CSSStyleSheet.prototype as object))) {
    // A parser this old cannot read nested rules either, so these sheets keep their rules as text.
    const { prototype } = view.CSSStyleSheet;
    const insertRule = Reflect.get(prototype, 'insertRule');
    prototype.insertRule = function (cssText, index = 0) {
      if (!Object.hasOwn(this, Symbol.for('tansy.testing.constructed')))
        return insertRule.call(this, cssText, index);
      (this.cssRules as unknown as object[]).splice(index, 0, { cssText });
      return index;
    };
    fill(prototype, {
      replaceSync(cssText: string) {
        stateOf(this, 'constructed', () => true);
        (this.cssRules as unknown as object[]).splice(
          0,
          Infinity,
          ...(cssText ? [{ cssText }] : []),
        );
      },
    });
  }
  fillGlobals(view, { CSS: {} });
  fill(view.CSS, { supports: () => true });
}
