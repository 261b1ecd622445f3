import { afterRenders } from './after-renders.js';
import { mainControl } from './labels.js';

const alike = (host: Element, { localName }: Element): HTMLElement[] => [
  ...host.querySelectorAll<HTMLElement>(localName),
];

/** Brings back the focus and the caret that a host lost to a morph or a swap. */
export class FocusKeeper {
  readonly #host: HTMLElement;
  /** What has the focus, or had it when it was removed, and its place among those like it. */
  #held: { node: HTMLInputElement; index: number } | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
    host.addEventListener('focusin', ({ target }) => {
      const node = target as HTMLInputElement;
      this.#held = { node, index: alike(host, node).indexOf(node) };
    });
    host.addEventListener('focusout', () => {
      const held = this.#held;
      // Removal may fire this too, and shows only once the script that did it has ended.
      queueMicrotask(() => {
        if (held === this.#held && held?.node.isConnected && !held.node.matches(':focus'))
          this.#held = undefined;
      });
    });
  }

  /** Focuses the same control in the host that `find` gives, unless something else has the focus by then. */
  restore(find: () => Element | null): void {
    const held = this.#held;
    if (!held) return;
    const { node, index } = held;
    const { selectionStart, selectionEnd, selectionDirection, ownerDocument: page } = node;
    afterRenders(() => {
      if (held === this.#held && !node.matches(':focus')) this.#held = undefined;
      const within = find();
      if (!within || page.activeElement !== page.body) return;
      const next = within.contains(node)
        ? node
        : (alike(within, node)[index] ?? mainControl(within));
      next?.focus({ preventScroll: true });
      const input = next as HTMLInputElement | null;
      if (typeof selectionStart === 'number' && typeof input?.selectionStart === 'number')
        input.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    });
  }

  /** Gives the focus to the tag of the same kind and `id` that replaces the host, as htmx does for an input. */
  handOver(): void {
    const { id, localName, ownerDocument } = this.#host;
    const find = (): Element | null => {
      const next = id ? ownerDocument.getElementById(id) : null;
      return next?.localName === localName ? next : null;
    };
    // Each new tag commits as it starts, when the ones after it have yet to.
    if (this.#held) queueMicrotask(() => this.restore(find));
  }
}
