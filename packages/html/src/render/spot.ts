import type { Spec, Tag } from '../builders/spec.js';
import type { Scope } from './scope.js';

/** One position among an element's children, and the DOM that it shows: one node or more. */
export interface Spot {
  key: unknown;
  /** The tag of the element that it is, if it is one. */
  readonly tag?: Tag;
  first(): ChildNode;
  last(): ChildNode;
  /** Whether this spot can show `value` and keep its nodes. */
  fits(value: unknown): boolean;
  /** Shows a value that fits. Returns true when it rewrote a text node of its own. */
  patch(value: unknown, siblings: Siblings, index: number): boolean | void;
  /** Tells the lit-html directives inside that they were put aside, or brought back. */
  connect(isConnected: boolean): void;
  /** Releases all that the spot holds, but not its DOM. A later `patch` takes it all again. */
  end(): void;
}

/** The spot of one element, as its properties and its control state see it. */
export interface ElementSpot extends EventListenerObject {
  readonly scope: Scope;
  readonly depth: number;
  readonly tag: Tag;
  readonly node: Element;
  /** Whether the element has a handler for events of this type. */
  handles(type: string): boolean;
}

/** The region that spots are in. */
export interface SpotScope extends Scope {
  /** Makes the spot for what comes and goes, which is empty and ends at `end`. */
  partAt(end: Comment, depth: number): Spot;
}

/** A child that makes its own kind of spot, or with `undefined` goes in a part. */
export interface Inserts {
  $insert(
    siblings: Siblings,
    parent: ParentNode,
    before: Node | null,
    depth: number,
  ): Spot | undefined;
}

/** What a cloned element's children are, for as long as they have no spots of their own. */
export interface Shared {
  /** Whether the child at `index` shows `value` as it is. */
  shows(index: number, value: unknown): boolean;
  /** Gives each child that has none a spot, around the nodes that it has. */
  grow(siblings: Siblings): Spot[];
}

/** Makes a long list's rows by cloning. */
export interface Mold {
  /** A spot for a copy of what the rows have in common, if `spec` is such a row. */
  clone(spec: Spec, scope: SpotScope, depth: number): Spot | undefined;
  end(): void;
}

/** A run of spots in one parent. */
export interface Siblings {
  /** Empty where a child is still as `shape` says. */
  spots: (Spot | undefined)[];
  shape?: Shared | undefined;
  readonly scope: SpotScope;
  /** How many tags, parts and regions are around the run. */
  readonly depth: number;
  parent(): ParentNode;
  /** The nodes just outside the run; null at the parent's edge. */
  opening(): Node | null;
  closing(): Node | null;
  mold?: Mold | undefined;
}

/** Calls `visit` on each top-level node of a spot. It may move or remove the node. */
export function eachNode(spot: Spot, visit: (node: ChildNode) => void): void {
  const last = spot.last();
  let node: ChildNode | null = spot.first();
  // If someone parted the two ends, what follows the first is no longer ours.
  if (node !== last && node.parentNode !== last.parentNode) node = last;
  while (node) {
    const next: ChildNode | null = node === last ? null : node.nextSibling;
    visit(node);
    node = next;
  }
}

/** Takes a spot's nodes out of the DOM. */
export function removeNodes(spot: Spot): void {
  eachNode(spot, (node) => node.remove());
}

/** The child of `parent` that is or holds `node`. An extension may have wrapped it, or taken it. */
export function childOf(parent: Node, node: Node | null | undefined): Node | null {
  while (node && node.parentNode !== parent) node = node.parentNode;
  return node ?? null;
}
