import { stateOf, viewOf } from './patch.js';

/** The attributes that stand for `:modal` and `:popover-open`, which no script can set. */
export const Mark = { modal: 'data-tansy-modal', popover: 'data-tansy-popover-open' } as const;

interface Entry {
  readonly element: HTMLElement;
  readonly mark: string;
  /** What Escape does while it is the top one that takes the key. */
  readonly onEscape: (() => void) | undefined;
}

/** A document's open modals and popovers. */
class TopLayer {
  #entries: Entry[] = [];
  readonly #page: Document;
  readonly #removals: MutationObserver;

  constructor(page: Document) {
    const view = viewOf(page);
    this.#page = page;
    this.#removals = new view.MutationObserver((records) => this.#dropRemoved(records));
    // A browser acts after every listener, so this one is added last, while the key is on its way.
    const queue = ({ key }: KeyboardEvent): void => {
      view.removeEventListener('keydown', this.#escape);
      if (key === 'Escape') view.addEventListener('keydown', this.#escape);
    };
    view.addEventListener('keydown', queue, true);
  }

  /** What is open, lowest first. */
  get entries(): readonly Entry[] {
    if (this.#entries.length) this.#dropRemoved(this.#removals.takeRecords());
    return this.#entries;
  }

  /** The modal that makes all outside it inert. */
  get modal(): HTMLElement | undefined {
    return this.entries.findLast(({ mark }) => mark === Mark.modal)?.element;
  }

  has(element: Element, mark: string): boolean {
    return this.entries.some((entry) => entry.element === element && entry.mark === mark);
  }

  add(entry: Entry): void {
    this.#entries = [...this.entries, entry];
    entry.element.setAttribute(entry.mark, '');
    for (const root of new Set([this.#page, entry.element.getRootNode()]))
      this.#removals.observe(root, { childList: true, subtree: true });
  }

  remove(element: Element): void {
    for (const entry of this.#entries)
      if (entry.element === element) element.removeAttribute(entry.mark);
    this.#entries = this.#entries.filter((entry) => entry.element !== element);
    if (!this.#entries.length) this.#removals.disconnect();
  }

  /** An element leaves the top layer when it leaves the page, even if it comes straight back. */
  #dropRemoved(records: readonly MutationRecord[]): void {
    const removed = records.flatMap((record) => [...record.removedNodes]);
    for (const { element } of this.#entries) {
      if (!element.isConnected || removed.some((node) => node.contains(element)))
        this.remove(element);
    }
  }

  readonly #escape = (event: KeyboardEvent): void => {
    if (!event.defaultPrevented) this.entries.findLast((entry) => entry.onEscape)?.onEscape!();
  };
}

/** The top layer of the document around `node`. */
export function topLayerOf(node: Node): TopLayer {
  const page = node.ownerDocument ?? (node as Document);
  return stateOf(page, 'top-layer', () => new TopLayer(page));
}

/** Takes the marks off what has been removed, if the document has a top layer at all. */
export function settleTopLayer(node: Node): void {
  const layer = Reflect.get(node.ownerDocument ?? node, Symbol.for('tansy.testing.top-layer'));
  void (layer as TopLayer | undefined)?.entries;
}
