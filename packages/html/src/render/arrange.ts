import { match, settled } from './match.js';
import { move, scrolledIn } from './move.js';
import { childOf, removeNodes, type Siblings, type Spot } from './spot.js';

/**
 * Removes and moves the spots from `from` on, to suit values that have these keys. Gives the spot for
 * each value, where it has one. Both ends are matched first, so most edits need no table.
 */
export function arrange(
  siblings: Siblings,
  values: readonly unknown[],
  keys: readonly unknown[],
  from: number,
): Siblings['spots'] {
  const old = siblings.spots as Spot[];
  let oldEnd = old.length;
  let end = keys.length;
  const holds = (source: number, index: number): boolean =>
    keys[index] !== undefined &&
    old[source]!.key === keys[index] &&
    old[source]!.fits(values[index]);
  const trim = (): void => {
    while (from < oldEnd && from < end && holds(from, from)) from++;
    for (; from < oldEnd && from < end && holds(oldEnd - 1, end - 1); end--) oldEnd--;
  };
  trim();
  if (end === oldEnd && from < end - 2 && holds(from, end - 1) && holds(end - 1, from)) {
    // With a row that stays between them, no fewer moves would do.
    if (holds(from + 1, from + 1)) swap(siblings, from, end - 1);
    trim();
  }
  if (from === end && from === oldEnd) return old;
  const middle = old.slice(from, oldEnd);
  let spots: Siblings['spots'] = Array(end - from);
  if (middle.length) {
    const sources = match(middle, values.slice(from, end), keys.slice(from, end));
    const kept = new Set((spots = sources.map((at) => (at < 0 ? undefined : middle[at]))));
    const leaving = middle.filter((spot) => !kept.has(spot));
    remove(siblings, leaving);
    reorder(siblings, spots, settled(sources), old[oldEnd]);
  }
  return (old.slice(0, from) as Siblings['spots']).concat(spots, old.slice(oldEnd));
}

function swap(siblings: Siblings, at: number, other: number): void {
  const spots = siblings.spots as Spot[];
  const parent = siblings.parent();
  const [first, second] = [spots[at]!, spots[other]!];
  if (first.first().parentNode !== parent || second.last().parentNode !== parent) return;
  const after = second.last().nextSibling;
  const scrolled = scrolledIn(parent, [first, second]);
  move(second, parent, first.first(), scrolled);
  move(first, parent, after, scrolled);
  [spots[at], spots[other]] = [second, first];
}

function remove(siblings: Siblings, leaving: readonly Spot[]): void {
  for (const spot of leaving) spot.end();
  const parent = siblings.parent();
  const opening = siblings.opening();
  const closing = siblings.closing();
  const fillsParent = opening && parent.firstChild === opening && parent.lastChild === closing;
  // Emptying the parent is much faster than removing its rows one by one.
  if (fillsParent && leaving.length === siblings.spots.length && leaving.length > 1)
    parent.replaceChildren(opening, closing!);
  else leaving.forEach(removeNodes);
}

/** Puts each spot that does not stay before the one that follows it. */
function reorder(
  siblings: Siblings,
  spots: Siblings['spots'],
  stays: readonly boolean[],
  following: Spot | undefined,
): void {
  const parent = siblings.parent();
  const moving = spots.filter((spot, index) => spot && !stays[index]);
  if (!moving.length) return;
  const scrolled = scrolledIn(parent, moving as Spot[]);
  let before = childOf(parent, following?.first()) ?? childOf(parent, siblings.closing());
  for (let index = spots.length; index--;) {
    const spot = spots[index];
    if (spot && !stays[index]) move(spot, parent, before, scrolled);
    before = childOf(parent, spot?.first()) ?? before;
  }
}
