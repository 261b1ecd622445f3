import { setMounted } from '@tansy/html/internal';
import { afterRenders } from './after-renders.js';
import { FocusKeeper } from './focus-keeper.js';
import { SERVED } from './served.js';

const menders = new WeakMap<Element, Mender>();

/** Whether a host's focus comes and goes only because its markup does, which the page need not hear. */
export const isMending = (host: Element): boolean => !!menders.get(host)?.isAtWork;

/** Mends a host whose markup a morph has taken away, or has rewritten to match a server's. */
export class Mender {
  readonly #host: HTMLElement;
  readonly #redraw: () => void;
  readonly #focus: FocusKeeper;
  /** The host's children that are its markup. The first and the last are comments. */
  #markup: ChildNode[] = [];
  #awaitsFocus = false;

  /** `redraw` renders into the emptied host. */
  constructor(host: HTMLElement, redraw: () => void) {
    this.#host = host;
    this.#redraw = redraw;
    menders.set(host, this);
    this.#focus = new FocusKeeper(host);
    new MutationObserver(() => this.#mend()).observe(host, { childList: true });
  }

  /** Runs a first render, to learn which children it makes. A server's markup has its `start` already. */
  around(render: () => void, start?: Node): void {
    const old = new Set([...this.#host.childNodes].filter((node) => node !== start));
    render();
    this.#note(
      [...this.#host.childNodes].filter((node) => node instanceof Comment && !old.has(node)),
    );
  }

  #note(nodes: ChildNode[]): void {
    const all = [...this.#host.childNodes];
    this.#markup = nodes.length
      ? all.slice(all.indexOf(nodes[0]!), all.indexOf(nodes.at(-1)!) + 1)
      : [];
  }

  get #isBroken(): boolean {
    return [this.#markup[0], this.#markup.at(-1)].some(
      (end) => end && end.parentNode !== this.#host,
    );
  }

  get isAtWork(): boolean {
    return this.#awaitsFocus || this.#isBroken;
  }

  #mend(): void {
    const host = this.#host;
    const markup = this.#markup;
    if (!this.#isBroken) return this.#note(markup);
    this.#awaitsFocus = true;
    // A morph brings a server's mark back, and a copy of the host would then keep both markups.
    host.removeAttribute(SERVED);
    const roots = host.querySelectorAll(':scope > [data-part=root]');
    if (roots.length) {
      // What the renderer knows of these nodes no longer holds.
      for (const node of [...markup, ...roots]) node.remove();
      this.around(this.#redraw);
    } else {
      host.append(...markup);
      // As after a move, since removal has closed its popups.
      setMounted(host, false);
      setMounted(host, host.isConnected);
    }
    this.#focus.restore(() => host);
    afterRenders(() => (this.#awaitsFocus = false));
  }

  /** The host has left the page, where another may take its place. */
  disconnect(): void {
    this.#focus.handOver();
  }
}
