import type { Outlet, Slot, SlotOwner } from './slot.js';
import { CONTENT, HOST } from './tags.js';

let count = 0;

/** An outlet, with what React needs to render it. */
export interface Known extends Outlet {
  readonly key: number;
  /** Whether React has hydrated it where it stands. Any other gets a portal. */
  readonly isInPlace?: boolean | undefined;
}

/** The elements in an outlet, with each widget's own in place of its host. */
function assignedElements(this: Element): Element[] {
  return [...this.children].flatMap((child) =>
    child.localName === HOST ? [...child.children] : child,
  );
}

/** The outlets of one widget in a browser. */
export class Outlets implements SlotOwner {
  /** Those that React is to fill. */
  readonly shown = new Set<Known>();
  readonly #named = new Map<string, Known>();
  /** Those that the widget has in its DOM. */
  readonly #placed = new Set<Outlet>();
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  #make(
    name: string | undefined,
    node: Element = document.createElement(CONTENT),
    isInPlace?: boolean,
  ): Known {
    // A widget asks this of a `<slot>`, to find the box of its content.
    Object.assign(node, { assignedElements });
    const outlet = { node, name, key: count++, isInPlace };
    if (name !== undefined) this.#named.set(name, outlet);
    return outlet;
  }

  /** Has React fill a slot before the widget has asked, so that its content mounts with its parent's. */
  expect(name: string): void {
    if (!this.#named.has(name)) this.shown.add(this.#make(name));
  }

  /** Takes a server's element that React is about to hydrate. */
  keep(name: string, node: Element): Known {
    const outlet = this.#make(name, node, true);
    this.shown.add(outlet);
    return outlet;
  }

  /** After a render: empties what was expected in vain, and forgets what is neither shown nor `wanted`. */
  tidy(wanted: ReadonlySet<string>): void {
    for (const [name, outlet] of this.#named) {
      if (this.#placed.has(outlet)) continue;
      this.hide(outlet);
      if (!wanted.has(name) && !outlet.isInPlace) this.#named.delete(name);
    }
  }

  open({ $name: name }: Slot, served: Element | undefined): Outlet {
    const known = name === undefined ? undefined : this.#named.get(name);
    // One that has just been hidden may still be in the DOM, which its old place is about to remove.
    const isFree = known && !this.#placed.has(known);
    if (isFree && (served ? served === known.node : !known.node.isConnected)) return known;
    if (isFree) this.hide(known);
    const outlet = this.#make(name);
    // React has not hydrated what is in it, and renders that again.
    served?.replaceWith(outlet.node);
    // Content that shows in two places keeps its first for the next time.
    if (known && !isFree) this.#named.set(name!, known);
    return outlet;
  }

  show(outlet: Known, slot: Slot): void {
    const content = slot.$name === undefined ? slot.$content : undefined;
    this.#placed.add(outlet);
    if (this.shown.has(outlet) && outlet.content === content) return;
    outlet.content = content;
    this.shown.add(outlet);
    this.#changed();
  }

  hide(outlet: Known): void {
    this.#placed.delete(outlet);
    if (this.shown.delete(outlet)) this.#changed();
  }
}
