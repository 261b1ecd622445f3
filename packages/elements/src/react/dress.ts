import { mainControl } from '@tansy/core/internal';
import { STYLE_MARK } from '@tansy/html/internal';
import type { Sorted } from './props.js';
import { declarationsOf } from './style.js';

/** A list of ids, to which a widget adds its own. */
const JOINED = 'aria-describedby';

/** The value of an attribute that has `own` from the widget, and `given` from its props. */
function merged(name: string, own: string | null | undefined, given: string): string {
  return name === JOINED && own ? [...new Set(`${own} ${given}`.split(' '))].join(' ') : given;
}

/** Keeps some attributes on an element that a widget renders, and gives the widget's own back afterwards. */
class Worn {
  #node: Element | undefined;
  readonly #written = new Map<string, { own: string | null; value: string }>();

  wear(node: Element | undefined, wanted: Record<string, string>): void {
    for (const [name, { own, value }] of this.#written) {
      if (node === this.#node && name in wanted) continue;
      this.#written.delete(name);
      if (this.#node!.getAttribute(name) !== value) continue;
      if (own === null) this.#node!.removeAttribute(name);
      else this.#node!.setAttribute(name, own);
    }
    this.#node = node;
    for (const [name, given] of node ? Object.entries(wanted) : []) {
      const now = node!.getAttribute(name);
      const last = this.#written.get(name);
      // A server has written the prop's value already.
      const own = last?.value === now ? last.own : now === given ? null : now;
      const value = merged(name, own, given);
      this.#written.set(name, { own, value });
      if (now !== value) node!.setAttribute(name, value);
    }
  }
}

/** Puts the props that are no widget's, such as `style` and `aria-*`, on its elements, through all its renders. */
export class Dress {
  readonly #host: Element;
  readonly #isControl: boolean;
  readonly #changed: () => void;
  readonly #main = new Worn();
  readonly #root = new Worn();
  #sorted: Sorted | undefined;
  #styled: string[] = [];
  #observer: MutationObserver | undefined;

  /** `changed` runs when the widget may have another main element. */
  constructor(host: Element, isControl: boolean, changed: () => void) {
    this.#host = host;
    this.#isControl = isControl;
    this.#changed = changed;
  }

  get #top(): HTMLElement | undefined {
    return (this.#host.firstElementChild as HTMLElement | null) ?? undefined;
  }

  /** The element that has the widget's `id`. */
  get #named(): HTMLElement | undefined {
    const id = this.#sorted?.props.id as string | undefined;
    return (
      (id && this.#host.querySelector<HTMLElement>(`[id="${id.replace(/["\\]/g, '\\$&')}"]`)) ||
      this.#top
    );
  }

  /** What a `ref` gets. A control's can take the focus, as a form library expects. */
  get element(): HTMLElement | undefined {
    const named = this.#named;
    return (this.#isControl && named && named.tabIndex < 0 && mainControl(this.#host)) || named;
  }

  /** `follows` says that someone needs to know of another main element. */
  put(sorted: Sorted, follows: boolean): void {
    const names = [
      ...Object.keys(sorted.main),
      ...Object.keys(sorted.root),
      ...(sorted.style ? ['style'] : []),
    ];
    this.#sorted = sorted;
    this.stop();
    if (!names.length && !follows && !this.#observer) return;
    this.#apply();
    this.#observer ??= new MutationObserver(() => {
      this.#apply();
      this.#observer!.takeRecords();
      this.#changed();
    });
    this.#observer.observe(this.#host, { subtree: true, childList: true, attributeFilter: names });
  }

  #apply(): void {
    const { main, root, style } = this.#sorted!;
    const top = this.#top;
    this.#main.wear(this.#named, main);
    this.#root.wear(top, root);
    const declarations = declarationsOf(style);
    const names = declarations.map(([name]) => name);
    for (const name of this.#styled) if (!names.includes(name)) top?.style.removeProperty(name);
    for (const [name, value] of declarations) top?.style.setProperty(name, value);
    if (style) top?.removeAttribute(STYLE_MARK);
    this.#styled = names;
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}
