import { show } from '@tansy/html/internal';
import type { IconSource } from '../../shared/icons/icon-view.js';

/** One item of a Tree. */
export interface TreeItem {
  /** What identifies it in the whole tree. */
  readonly value: string;
  readonly label: string;
  readonly icon?: IconSource;
  readonly children?: readonly TreeItem[];
  /** Its children come from the tree's `load`, when it is first opened. */
  readonly lazy?: boolean;
  /** It can be reached and opened, but not chosen. */
  readonly disabled?: boolean;
}

/** An item with its place in the tree. */
export interface TreeNode {
  readonly item: TreeItem;
  readonly parent: TreeNode | undefined;
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
  /** `undefined` for a leaf, and for a lazy item that has yet to load. */
  readonly children: readonly TreeItem[] | undefined;
}

/** Whether a node can be opened. */
export const isBranch = ({ item, children }: TreeNode): boolean =>
  children ? children.length > 0 : !!item.lazy;

/** Every node, in the order of the page. It uses no recursion, so depth is no limit. */
export function flatten(
  items: readonly TreeItem[],
  loaded: ReadonlyMap<string, readonly TreeItem[]>,
): TreeNode[] {
  const nodes: TreeNode[] = [];
  const waiting: TreeNode[] = [];
  const seen = new Set<string>();
  const push = (list: readonly TreeItem[], parent?: TreeNode): void => {
    for (let at = list.length; at--;) {
      const item = list[at]!;
      const children = item.children ?? loaded.get(item.value);
      waiting.push({
        item,
        parent,
        level: (parent?.level ?? 0) + 1,
        position: at + 1,
        siblings: list.length,
        children,
      });
    }
  };
  push(items);
  for (let node; (node = waiting.pop());) {
    const { value } = node.item;
    if (seen.has(value))
      throw new RangeError(
        `Tree: two items have the value ${show(value)}. Give each its own, such as its path.`,
      );
    seen.add(value);
    nodes.push(node);
    push(node.children ?? [], node);
  }
  return nodes;
}

/** The nodes whose ancestors are all open. */
export function visibleOf(nodes: readonly TreeNode[], expanded: ReadonlySet<string>): TreeNode[] {
  let closedAt = Infinity;
  return nodes.filter(({ item, level }) => {
    if (level > closedAt) return false;
    closedAt = expanded.has(item.value) ? Infinity : level;
    return true;
  });
}

/** The first chosen item that has a row, or else the first that is in a closed branch. */
export function entryOf(
  rows: readonly TreeNode[],
  nodes: readonly TreeNode[],
  chosen: ReadonlySet<string> | ReadonlyMap<string, boolean | 'mixed'>,
): TreeNode | undefined {
  const isChosen = ({ item }: TreeNode): boolean =>
    'get' in chosen ? chosen.get(item.value) === true : chosen.has(item.value);
  return rows.find(isChosen) ?? nodes.find(isChosen);
}

/** The row that has the place of `gone` among its siblings, or else the last of them. */
export function siblingAt(rows: readonly TreeNode[], gone: TreeNode): TreeNode | undefined {
  return rows.findLast(
    ({ parent, position }) =>
      parent?.item.value === gone.parent?.item.value && position <= gone.position,
  );
}
