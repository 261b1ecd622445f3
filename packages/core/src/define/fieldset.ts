/** The text of a `disabled` attribute that a fieldset gave. A copy of the page can tell it from its own. */
export const BY_FIELDSET = 'fieldset';

const NATIVE = /^(input|textarea|select|button|fieldset)$/;

const canBeDisabled = (node: Element): boolean =>
  NATIVE.test(node.localName) || !!Reflect.get(node.constructor, 'formAssociated');

function isInDisabledSlot(node: Element | null): boolean {
  if (!node) return false;
  const slot = node.assignedSlot;
  if (slot?.closest('fieldset[disabled]') && !slot.closest('legend')) return true;
  return isInDisabledSlot(node.parentElement);
}

/** Disables the controls in `root` that are slotted into a disabled fieldset, and frees those that no longer are. */
export function followFieldsets(root: Element): void {
  for (const node of [root, ...root.querySelectorAll('*')]) {
    if (!canBeDisabled(node)) continue;
    const text = node.getAttribute('disabled');
    if (text === null && isInDisabledSlot(node)) node.setAttribute('disabled', BY_FIELDSET);
    else if (text === BY_FIELDSET && !isInDisabledSlot(node)) node.removeAttribute('disabled');
  }
}

/** A `<fieldset>` in a shadow root does not disable what is slotted into it, so its host does. */
export class SlottedFieldset {
  readonly #host: HTMLElement;
  readonly #observer = new MutationObserver((records) => this.#follow(records));

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  #follow(records: MutationRecord[]): void {
    for (const { removedNodes } of records)
      for (const node of removedNodes) if (node instanceof Element) followFieldsets(node);
    followFieldsets(this.#host);
  }

  /** Call it after each render. */
  update(): void {
    if (!this.#host.shadowRoot!.querySelector('fieldset')) return;
    this.#follow(this.#observer.takeRecords());
    if (!this.#host.shadowRoot!.querySelector('fieldset[disabled]'))
      return this.#observer.disconnect();
    const watched = { subtree: true, childList: true, attributeFilter: ['disabled', 'slot'] };
    this.#observer.observe(this.#host, watched);
  }
}
