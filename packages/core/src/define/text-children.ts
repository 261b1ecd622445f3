/**
 * Reads the text that a page writes inside a host, which also holds the Element's markup. The text nodes
 * are the page's, so they stay as they are, and a shadow root that slots only the markup hides them.
 */
export class TextChildren {
  readonly #host: HTMLElement;
  readonly #observer: MutationObserver;
  #removed: Node[] = [];
  #slot: HTMLSlotElement | undefined;
  /** The comment with which the Element's markup starts. */
  #start: Node | undefined;
  #focused: HTMLElement | undefined;

  constructor(host: HTMLElement, changed: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver((records) => this.#note(records) && changed());
    this.#observer.observe(host, { childList: true, characterData: true, subtree: true });
    host.addEventListener('focusin', ({ target }) => (this.#focused = target as HTMLElement));
    // Removal also takes the focus, and that must not count.
    host.addEventListener('focusout', () =>
      setTimeout(() => host.matches(':focus-within') || (this.#focused = undefined)),
    );
  }

  /** Says whether any record is about the host's own children. */
  #note(records: MutationRecord[]): boolean {
    const own = records.filter(({ type, target }) =>
      type === 'childList' ? target === this.#host : target.parentNode === this.#host,
    );
    this.#removed.push(...own.flatMap((record) => [...record.removedNodes]));
    return own.length > 0;
  }

  /** Runs the first render, to learn where its markup starts. A server's has its `start` already. */
  around(render: () => void, start: Node | undefined): void {
    const count = this.#host.childNodes.length;
    render();
    this.#start = start ?? this.#host.childNodes[count];
  }

  /** Frameworks change text through `textContent`, which takes the markup with it. */
  #restore(): void {
    this.#note(this.#observer.takeRecords());
    const removed = this.#removed.splice(0);
    if (!this.#start || this.#start.parentNode) return;
    const markup = removed.slice(removed.indexOf(this.#start));
    this.#host.append(...markup.filter((node) => !(node instanceof Text)));
    this.#assign();
    const page = this.#host.ownerDocument;
    if (page.activeElement === page.body) this.#focused?.focus({ preventScroll: true });
  }

  #assign(): void {
    const { children, shadowRoot } = this.#host;
    if (!this.#slot) return;
    if (shadowRoot!.slotAssignment !== 'named') return this.#slot.assign(...children);
    // A server's shadow root can only go by names.
    for (const child of children) child.slot = this.#slot.name = 'markup';
  }

  /** The text as it is now. */
  read(): string {
    const host = this.#host;
    this.#restore();
    const texts = [...host.childNodes].map((node) => (node instanceof Text ? node.data : ''));
    const text = texts.join('').replace(/\s+/g, ' ').trim();
    this.#slot ??= host.shadowRoot?.querySelector('slot') ?? undefined;
    if (text && !this.#slot) {
      const root = host.attachShadow({ mode: 'open', slotAssignment: 'manual' });
      this.#slot = root.appendChild(host.ownerDocument.createElement('slot'));
    }
    this.#assign();
    return text;
  }
}
