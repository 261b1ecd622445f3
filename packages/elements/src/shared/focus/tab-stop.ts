import { controlsIn } from './controls-in.js';

/** Keeps one of the controls that someone else has put in a box in the tab order, and the rest out. */
export class TabStop {
  /** The controls that were in the tab order before this took them out. */
  readonly #taken = new WeakSet<Element>();
  #current: unknown;

  /** The controls that can take the focus now. */
  controls(root: Element): HTMLElement[] {
    return controlsIn(root, (node) => this.#taken.has(node));
  }

  /** Makes `wanted` the stop if it is a control; else the last one stays, or the first takes over. */
  place(root: Element, wanted?: unknown): void {
    const controls = this.controls(root);
    // The browser tabs only to the ticked radio button of a group.
    const stops = controls.filter((node) =>
      node.matches(':not([type=radio]), :checked, :indeterminate, :focus'),
    );
    this.#current = [wanted, this.#current, stops[0]].find((node) =>
      stops.includes(node as HTMLElement),
    );
    for (const control of controls) {
      this.#taken.add(control);
      const index = control === this.#current ? '0' : '-1';
      if (control.getAttribute('tabindex') !== index) control.setAttribute('tabindex', index);
    }
  }

  /** Follows the controls as they come, go and change. Returns what stops that. */
  watch(root: Element): () => void {
    const place = (): void => this.place(root);
    const changes = new MutationObserver(place);
    const sizes = new ResizeObserver(place);
    const options = {
      childList: true,
      subtree: true,
      attributeFilter: ['disabled', 'hidden', 'href'],
    };
    changes.observe(root, options);
    // A slot's controls are the host's children.
    if (root.parentNode instanceof ShadowRoot) changes.observe(root.parentNode.host, options);
    // While it is hidden, no control can be told from one that is hidden by itself.
    sizes.observe(root);
    root.addEventListener('focusout', later);
    function later(): void {
      queueMicrotask(place);
    }
    place();
    return () => {
      changes.disconnect();
      sizes.disconnect();
      root.removeEventListener('focusout', later);
    };
  }
}
