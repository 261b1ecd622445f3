import { fill, type View } from './patch.js';

function labelsOf(host: HTMLElement): HTMLLabelElement[] {
  return [...(host.getRootNode() as ParentNode).querySelectorAll('label')].filter((label) =>
    label.hasAttribute('for') ? label.htmlFor === host.id : label.contains(host),
  );
}

/** What a custom element needs to find its form and labels, and `execCommand`, which declines. */
export function fillForms(view: View): void {
  fill(view.document, { execCommand: () => false });
  fill(view.HTMLElement.prototype, { attachInternals: () => ({}) });
  const { prototype } = view.HTMLElement;
  const attach = Reflect.get(prototype, 'attachInternals');
  if (view.ElementInternals && 'form' in view.ElementInternals.prototype) return;
  prototype.attachInternals = function () {
    const internals = attach.call(this);
    const form = (): Element | null => this.closest('form');
    const labels = (): HTMLLabelElement[] => labelsOf(this);
    fill(internals, {
      get form() {
        return form();
      },
      get labels() {
        return labels();
      },
    });
    return internals;
  };
}
