import { checkKeys } from '#dev/html';
import { keyOf, specOf } from '../builders/spec.js';
import { adopter } from './adopt/adopter.js';
import { arrange } from './arrange.js';
import { MAX_DEPTH } from './scope.js';
import { childOf, type Inserts, type Siblings, type Spot } from './spot.js';
import { isText, mendText, TextSpot } from './text-spot.js';

/** Makes a run of spots show `values`. A spot lives as long as its kind and its position or key. */
export function patchSiblings(siblings: Siblings, values: readonly unknown[]): void {
  checkKeys(values, keyOf);
  const sameLength = siblings.spots.length === values.length;
  const length = Math.min(siblings.spots.length, values.length);
  let index = 0;
  let wroteText = false;
  for (; index < length; index++) {
    const value = values[index];
    let spot = siblings.spots[index];
    if (!spot) {
      if (sameLength && siblings.shape!.shows(index, value)) continue;
      spot = siblings.shape!.grow(siblings)[index]!;
    }
    const spec = specOf(value);
    const key = spec?.$key;
    // Where the length has changed, only a key says for sure which spot is whose.
    if (key === undefined ? spot.key !== undefined || !sameLength : spot.key !== key) break;
    // Most children are tags, and a call that is made for them alone is much the faster.
    if (spot.tag !== undefined && spot.tag === spec?.$tag) spot.patch(value, siblings, index);
    else if (!spot.fits(value)) break;
    else if (spot.patch(value, siblings, index)) wroteText = true;
  }
  if (sameLength && index === length) {
    if (wroteText) mendText(siblings);
  } else if (siblings.spots.length) {
    siblings.shape?.grow(siblings);
    mendText(siblings);
    fill(siblings, arrange(siblings, values, values.map(keyOf), index), values, index, insertSpot);
  } else fill(siblings, [], values, 0, insertSpot);
}

/** Makes the spot for the value at `index`, and shows the value in it. Its nodes go before `before`. */
type Insert<Run> = (
  siblings: Run,
  value: unknown,
  parent: ParentNode,
  before: Node | null,
  depth: number,
  index: number,
) => Spot;

/** Shows each value from `from` on: in the spot that `spots` has for it, or else in a new one. */
export function fill<Run extends Siblings>(
  siblings: Run,
  spots: Siblings['spots'],
  values: readonly unknown[],
  from: number,
  insert: Insert<Run>,
): void {
  const parent = siblings.parent();
  let before: Node | null = null;
  for (let index = from, next = -1; index < values.length; index++) {
    const spot = spots[index];
    if (spot) {
      spot.patch(values[index], siblings, index);
      continue;
    }
    if (next < index) {
      // What is new goes before the next spot that is in the page.
      for (before = null, next = index; !before && ++next < values.length;)
        before = childOf(parent, spots[next]?.first());
      before ??= childOf(parent, siblings.closing());
    }
    spots[index] = insert(siblings, values[index], parent, before, siblings.depth, index);
  }
  siblings.spots = spots;
}

/** Makes the spot for a child, of the kind that suits it. */
export function insertSpot(
  siblings: Siblings,
  value: unknown,
  parent: ParentNode,
  before: Node | null,
  depth: number,
): Spot {
  const adopted = adopter?.spot(siblings, value, depth);
  if (adopted) return adopted;
  if (isText(value)) {
    const text = new TextSpot(value);
    parent.insertBefore(text.node, before);
    return text;
  }
  // A part refuses what is too deep, and leaves all around it whole.
  const own =
    depth < MAX_DEPTH &&
    (value as Partial<Inserts> | undefined)?.$insert?.(siblings, parent, before, depth + 1);
  const spot = own || insertPart(siblings, value, parent, before, depth);
  spot.key = keyOf(value);
  return spot;
}

/** Makes a part that shows `value`, before `before`. */
export function insertPart(
  siblings: Siblings,
  value: unknown,
  parent: ParentNode,
  before: Node | null,
  depth: number,
): Spot {
  const adopted = adopter?.part(siblings, value, depth);
  if (adopted) return adopted;
  const end = parent.insertBefore(document.createComment(''), before);
  const part = siblings.scope.partAt(end, depth + 1);
  part.patch(value, siblings, 0);
  return part;
}
