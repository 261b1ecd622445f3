import { lastResult } from '../../shared/base/last-result.js';
import type { TreeItem, TreeNode } from './nodes.js';

type State = boolean | 'mixed';
type Values = ReadonlySet<string>;

interface Box {
  readonly value: string;
  readonly parent: Box | undefined;
  /** Missing if the item was in earlier `items` and is not in these, as when an app filters them. */
  readonly item?: TreeItem;
  /** Whether nothing is drawn under it, or for a missing item, nothing was. */
  isEnd: boolean;
}

/** The state of each box, from those of the ends. Parents come before their children. */
function sum(boxes: readonly Box[], ticked: ReadonlySet<Box>): Map<string, State> {
  const states = new Map<string, State>();
  const below = new Map<Box | undefined, State>();
  for (const box of boxes.toReversed()) {
    const state = below.get(box) ?? ticked.has(box);
    states.set(box.value, state);
    below.set(box.parent, (below.get(box.parent) ?? state) === state ? state : 'mixed');
  }
  return states;
}

/** The boxes of a Tree: what a value ticks, and what a press makes of it. */
export class Checks {
  /** The children that each branch is known to have. The top items are under `undefined`. */
  #known = new Map<string | undefined, readonly string[]>();
  #last: { nodes: readonly TreeNode[]; boxes: Box[] } | undefined;
  /** Branches that were ticked while all their children were missing, and so do not stand for them. */
  readonly #alone = new Set<string>();
  /** Unticked branches that have yet to load, and may have children in the value. */
  readonly #unswept = new Set<string>();

  /** The state of each item's box. */
  readonly states = lastResult((nodes: readonly TreeNode[], listed: Values) => {
    const boxes = this.#boxes(nodes, listed);
    return sum(boxes.slice(0, nodes.length), this.#ticked(boxes, listed));
  });

  /** A box for each node, and then one for each missing item. */
  #boxes(nodes: readonly TreeNode[], listed: Values): Box[] {
    if (this.#last?.nodes === nodes) return this.#last.boxes;
    const boxes = new Map<string | undefined, Box>();
    const known = new Map<string | undefined, string[]>();
    const add = (value: string, above: string | undefined, item?: TreeItem): void => {
      const parent = boxes.get(above);
      boxes.set(value, { value, parent, isEnd: true, ...(item && { item }) });
      if (parent && (item || !parent.item)) parent.isEnd = false;
      if (!known.get(above)?.push(value)) known.set(above, [value]);
    };
    const recall = (value?: string): void => {
      const before = this.#known.get(value);
      if (!before) return;
      // A filter only takes away. A list with something new is other data, and replaces the old.
      const old = new Set(before);
      const isOther = known.get(value)?.some((child) => !old.has(child));
      for (const child of before)
        if (!boxes.has(child) && (!isOther || listed.has(child))) add(child, value);
    };
    for (const { item, parent } of nodes) add(item.value, parent?.item.value, item);
    recall();
    // This also visits the boxes that it adds.
    for (const { value, item } of boxes.values()) if (!item?.lazy || item.children) recall(value);
    this.#known = known;
    this.#last = { nodes, boxes: [...boxes.values()] };
    return this.#last.boxes;
  }

  /** The boxes that a value ticks. A branch stands for all under it, unless the value names some of that. */
  #ticked(boxes: readonly Box[], listed: Values): Set<Box> {
    for (const value of this.#alone) if (!listed.has(value)) this.#alone.delete(value);
    const detailed = new Set<Box | undefined>();
    for (const box of boxes.toReversed())
      if (listed.has(box.value) || detailed.has(box)) detailed.add(box.parent);
    const ticked = new Set<Box>();
    // What was ticked before its children loaded reaches them as a press would have.
    const handsDown = new Map<Box | undefined, 'all' | 'enabled'>();
    for (const box of boxes) {
      const { value, item } = box;
      const above = handsDown.get(box.parent);
      const inherits = above === 'all' || (above && !item?.disabled);
      if (!inherits && !listed.has(value)) continue;
      ticked.add(box);
      if (item?.lazy && !item.children) handsDown.set(box, above ?? 'enabled');
      else if (inherits) handsDown.set(box, above);
      else if (!detailed.has(box) && !this.#alone.has(value)) handsDown.set(box, 'all');
    }
    return ticked;
  }

  /** The value after a press on `target`. It reaches only the enabled items among those `shown`. */
  toggle(
    nodes: readonly TreeNode[],
    shown: readonly TreeNode[],
    listed: Values,
    target: string,
  ): string[] {
    const boxes = this.#boxes(nodes, listed);
    const ticked = this.#ticked(boxes, listed);
    const reached = new Set<string | undefined>([target]);
    for (const { item, parent } of shown)
      if (reached.has(parent?.item.value) && !item.disabled) reached.add(item.value);
    const ends = boxes.filter((box) => box.isEnd && reached.has(box.value));
    const tick = ends.some((box) => !ticked.has(box));
    for (const box of ends) ticked[tick ? 'add' : 'delete'](box);
    const states = sum(boxes, ticked);
    const next = boxes.filter((box) =>
      box.isEnd ? ticked.has(box) : states.get(box.value) === true,
    );
    for (const { value } of next) {
      if (states.get(value) === true) this.#alone.delete(value);
      else this.#alone.add(value);
    }
    // Values that it has never seen stay, such as those under a branch that has yet to load.
    const unknown = [...listed].filter((value) => !states.has(value));
    for (const { value, item } of ends) {
      if (!tick && unknown.length && item?.lazy && !item.children) this.#unswept.add(value);
      else this.#unswept.delete(value);
    }
    return [...next.map(({ value }) => value), ...unknown];
  }

  /** The branches to load, since only that tells which values their unticking takes away. */
  toLoad(nodes: readonly TreeNode[]): TreeNode[] {
    return nodes.filter(({ item }) => this.#unswept.has(item.value));
  }

  /** The value without the children that have just come for a branch that was unticked. */
  sweep(nodes: readonly TreeNode[], listed: Values): string[] {
    const cleared = new Set<string | undefined>();
    for (const { item, parent, children } of nodes) {
      const { value } = item;
      if (cleared.has(parent?.item.value) && !item.disabled) {
        cleared.add(value);
        if (item.lazy && !children && listed.has(value)) this.#unswept.add(value);
      } else if (children && this.#unswept.delete(value) && !listed.has(value)) cleared.add(value);
    }
    return [...listed].filter((value) => !cleared.has(value));
  }
}
