import { followRules, ownValue } from './own-rules.js';
import { ancestorsOf, fill, put, type View, viewOf, works } from './patch.js';
import { Mark, topLayerOf } from './top-layer.js';

const inline = (element: Element, property: string): string | undefined =>
  (element as HTMLElement).style?.getPropertyValue(property);

/** Queries do not look into the shadow root of a container, such as a closed `<tansy-dialog>`. */
function isHiddenByHost(element: Element): boolean {
  const host = element.parentElement;
  if (!host?.shadowRoot?.querySelector('[class*="tansy-"]')) return false;
  const around = ancestorsOf(element);
  const inside = around.slice(1, around.indexOf(host));
  return (
    !inside.length || inside.some((each) => viewOf(each).getComputedStyle(each).display === 'none')
  );
}

function displayOf(element: Element, computed: string): string {
  if (isHiddenByHost(element)) return 'none';
  if (inline(element, 'display')) return computed;
  if (element.hasAttribute('hidden') && /^(block|inline|inline-block|)$/.test(computed))
    return 'none';
  const own = ownValue(element, 'display');
  if (element.hasAttribute('popover') && !element.hasAttribute('open')) {
    if (!topLayerOf(element).has(element, Mark.popover)) return 'none';
    return own ?? (computed === 'none' ? 'block' : computed);
  }
  // What a page's own CSS hides stays hidden.
  return computed === 'none' ? computed : (own ?? computed);
}

function visibilityOf(element: Element, computed: string): string {
  for (const each of ancestorsOf(element)) {
    const value = inline(each, 'visibility') || ownValue(each, 'visibility');
    if (value) return /hidden|collapse/.test(value) ? value : computed;
  }
  return computed;
}

const READERS = new Map([
  ['display', displayOf],
  ['visibility', visibilityOf],
]);

function correctStyles(view: View): void {
  const original = view.getComputedStyle.bind(view);
  const getComputedStyle = (element: Element, pseudo?: string | null): CSSStyleDeclaration => {
    const style = original(element, pseudo);
    if (pseudo) return style;
    const read = (name: string): string => {
      const computed = style.getPropertyValue(name);
      return READERS.get(name)?.(element, computed) ?? computed;
    };
    return new Proxy(style, {
      get(_, name: string) {
        if (READERS.has(name)) return read(name);
        if (name === 'getPropertyValue') return read;
        const member: unknown = Reflect.get(style, name);
        return typeof member === 'function' && name !== 'constructor' ? member.bind(style) : member;
      },
    });
  };
  for (const owner of [view, globalThis]) put(owner, 'getComputedStyle', getComputedStyle);
}

function checkVisibility(this: Element, options: CheckVisibilityOptions = {}): boolean {
  if (!this.isConnected) return false;
  const around = ancestorsOf(this);
  const styles = around.map((each) => viewOf(this).getComputedStyle(each));
  const isFolded = (each: Element, at: number): boolean =>
    at > 0 && each.matches('details:not([open])') && around[at - 1]!.localName !== 'summary';
  if (styles.some(({ display }) => display === 'none') || around.some(isFolded)) return false;
  const byOpacity = options.opacityProperty || options.checkOpacity;
  if (byOpacity && styles.some(({ opacity }) => opacity === '0')) return false;
  const byVisibility = options.visibilityProperty || options.checkVisibilityCSS;
  const style = styles[0]!;
  return (
    style.display !== 'contents' && !(byVisibility && /hidden|collapse/.test(style.visibility))
  );
}

/** Hides what a browser would: by `hidden`, by a style of Tansy's, or as a closed popover. */
export function fillVisibility(view: View): void {
  fill(view.Element.prototype, {
    get assignedSlot() {
      const { parentElement, slot } = this as Element;
      const slots = parentElement?.shadowRoot?.querySelectorAll('slot') ?? [];
      return [...slots].find(({ name }) => name === (slot ?? '')) ?? null;
    },
  });
  if (!works(view, '<p hidden></p>', (element) => !element.checkVisibility()))
    put(view.Element.prototype, 'checkVisibility', checkVisibility);
  followRules(view);
  correctStyles(view);
}
