import { checkKeys } from '#dev/html';
import { keyOf, specOf } from '../builders/spec.js';
import { match, settled } from './match.js';
import { move, scrolledIn } from './move.js';
import { dropOne, tradePlaces } from './small-edits.js';
import { MAX_DEPTH } from './scope.js';
import { childOf, type Inserts, removeNodes, type Siblings, type Spot } from './spot.js';
import { isText, mendText, TextSpot } from './text-spot.js';

/** Makes a run of spots show `values`. A spot lives as long as its kind and its position or key. */
export function patchSiblings(siblings: Siblings, values: readonly unknown[]): void {
  checkKeys(values, keyOf);
  if (siblings.spots.length === values.length + 1) dropOne(siblings, values);
  const { spots } = siblings;
  const sameLength = spots.length === values.length;
  const length = Math.min(spots.length, values.length);
  let index = 0;
  let wroteText = false;
  for (let mayTrade = sameLength; index < length; index++) {
    const value = values[index];
    const spec = specOf(value);
    const key = spec?.$key;
    // Where the length has changed, only a key says for sure which spot is whose.
    if (key === undefined && !sameLength) break;
    if (spots[index]!.key !== key) {
      if (!mayTrade || !tradePlaces(siblings, values, index)) break;
      mayTrade = false;
    }
    const spot = spots[index]!;
    // Most children are tags, and a call that is made for them alone is much the faster.
    if (spot.tag !== undefined && spot.tag === spec?.$tag) spot.patch(value, siblings);
    else if (!spot.fits(value)) break;
    else if (spot.patch(value, siblings)) wroteText = true;
  }
  if (sameLength && index === length) {
    if (wroteText) mendText(siblings);
    return;
  }
  if (spots.length) {
    mendText(siblings);
    return rearrange(siblings, values, index);
  }
  const parent = siblings.parent();
  const before = childOf(parent, siblings.closing());
  siblings.spots = [];
  // By index, since an array may have holes.
  for (; index < values.length; index++)
    siblings.spots.push(insertSpot(siblings, values[index], parent, before));
}

/** Makes the spot for a value and shows the value in it. Its nodes go before `before`. */
export function insertSpot(
  siblings: Siblings,
  value: unknown,
  parent: ParentNode,
  before: Node | null,
  depth = siblings.depth,
): Spot {
  if (isText(value)) {
    const text = new TextSpot(value);
    parent.insertBefore(text.node, before);
    return text;
  }
  // A part refuses what is too deep, and leaves all around it whole.
  const own =
    typeof (value as Partial<Inserts> | undefined)?.$insert === 'function' && depth < MAX_DEPTH
      ? (value as Inserts).$insert(siblings, parent, before, depth + 1)
      : undefined;
  const spot = own ?? insertPart(siblings, value, parent, before, depth);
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
  const end = parent.insertBefore(document.createComment(''), before);
  const part = siblings.scope.partAt(end, depth + 1);
  part.patch(value, siblings);
  return part;
}

function rearrange(siblings: Siblings, values: readonly unknown[], from: number): void {
  const old = siblings.spots;
  const parent = siblings.parent();
  const sources = match(old, values, from);
  const stays = settled(sources);
  const moving: Spot[] = [];
  for (let index = from; index < values.length; index++) {
    if (!stays[index] && sources[index]! >= 0) moving.push(old[sources[index]!]!);
  }
  const scrolled = scrolledIn(parent, moving);
  removeUnmatched(siblings, sources, from);

  const spots = old.slice(0, from);
  let next = -1;
  let before: Node | null = null;
  for (let index = from; index < values.length; index++) {
    const value = values[index];
    let spot = sources[index]! < 0 ? undefined : old[sources[index]!];
    if (!stays[index] && next < index) {
      // What is new or moves goes before the next spot that stays.
      before = null;
      for (next = index; !before && ++next < sources.length;) {
        if (stays[next]) before = childOf(parent, old[sources[next]!]!.first());
      }
      if (!before) {
        next = values.length;
        before = childOf(parent, siblings.closing());
      }
    }
    if (spot) {
      if (!stays[index]) move(spot, parent, before, scrolled);
      spot.patch(value, siblings);
    } else {
      spot = insertSpot(siblings, value, parent, before);
    }
    spots.push(spot);
  }
  siblings.spots = spots;
}

function removeUnmatched(siblings: Siblings, sources: Int32Array, from: number): void {
  const kept = new Uint8Array(siblings.spots.length).fill(1, 0, from);
  for (const source of sources) if (source >= 0) kept[source] = 1;
  const leaving = siblings.spots.filter((_, index) => !kept[index]);
  for (const spot of leaving) spot.end();

  const parent = siblings.parent();
  const opening = siblings.opening();
  const closing = siblings.closing();
  const fillsParent = opening && parent.firstChild === opening && parent.lastChild === closing;
  // Emptying the parent is much faster than removing its rows one by one.
  if (fillsParent && leaving.length === kept.length) parent.replaceChildren(opening, closing!);
  else leaving.forEach(removeNodes);
}
