import { match } from '../../shared/listbox/match.js';
import type { TreeNode } from './nodes.js';

/** What a filter leaves of a tree. */
export interface Filtered {
  /** The matches, what leads to them and what is under them, numbered afresh. */
  readonly nodes: readonly TreeNode[];
  /** The branches that lead to a match. */
  readonly leading: ReadonlySet<string>;
}

// One list for each tree, since a search keeps the folded labels of a list.
const labelled = new WeakMap<object, { label: string; node: TreeNode }[]>();

/** Filters by the words of `text`, as a Combobox does. */
export function filterNodes(all: readonly TreeNode[], text: string): Filtered {
  const leading = new Set<string>();
  if (!text) return { nodes: all, leading };
  if (!labelled.has(all))
    labelled.set(
      all,
      all.map((node) => ({ label: node.item.label, node })),
    );
  const found = new Set(match(labelled.get(all)!, text).items.map(({ node }) => node));
  for (const node of found)
    for (let up = node.parent; up && !leading.has(up.item.value); up = up.parent)
      leading.add(up.item.value);
  const copies = new Map<TreeNode | undefined, TreeNode & { siblings: number }>();
  const counts = new Map<TreeNode | undefined, number>();
  for (const node of all) {
    if (found.has(node.parent!)) found.add(node);
    if (!found.has(node) && !leading.has(node.item.value)) continue;
    const parent = copies.get(node.parent);
    const position = (counts.get(parent) ?? 0) + 1;
    counts.set(parent, position);
    copies.set(node, { ...node, parent, position });
  }
  for (const copy of copies.values()) copy.siblings = counts.get(copy.parent)!;
  return { nodes: [...copies.values()], leading };
}
