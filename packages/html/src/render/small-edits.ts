// The commonest edits of a keyed list, which need none of the tables that any other takes.
import { keyOf } from '../builders/spec.js';
import { move } from './move.js';
import { removeNodes, type Siblings } from './spot.js';

/** Removes a row, if the values are the keys of the spots but for that one. */
export function dropOne({ spots }: Siblings, values: readonly unknown[]): void {
  let gone = values.length;
  for (let index = 0; index < values.length; index++) {
    const key = keyOf(values[index]);
    if (key === undefined) return;
    if (index < gone && spots[index]!.key !== key) gone = index;
    if (index >= gone && spots[index + 1]!.key !== key) return;
  }
  if (spots[gone]!.key === undefined) return;
  const [spot] = spots.splice(gone, 1);
  spot!.end();
  removeNodes(spot!);
}

/** Swaps the row at `index` with a later one, if the values have swapped them. Says whether it did. */
export function tradePlaces(
  siblings: Siblings,
  values: readonly unknown[],
  index: number,
): boolean {
  const { spots } = siblings;
  const parent = siblings.parent();
  const key = keyOf(values[index]);
  const first = spots[index]!;
  if (key === undefined || first.key === undefined) return false;
  let at = spots.length - 1;
  while (at > index && spots[at]!.key !== key) at--;
  const second = spots[at]!;
  const inPlace = first.first().parentNode === parent && second.last().parentNode === parent;
  if (at === index || keyOf(values[at]) !== first.key || !inPlace) return false;
  const after = second.last().nextSibling;
  move(second, parent, first.first());
  if (at > index + 1) move(first, parent, after);
  spots[index] = second;
  spots[at] = first;
  return true;
}
