import type { Spot } from './spot.js';

/** For each value, the index of the spot that goes on showing it, or -1. */
export function match(
  spots: readonly Spot[],
  values: readonly unknown[],
  keys: readonly unknown[],
): number[] {
  const free = new Map<unknown, number>();
  const shifted = spots.length !== values.length && shiftedPositions(spots, values, keys);
  if (values.length) for (let at = spots.length; at--;) free.set(spots[at]!.key, at);
  // Not `map`, which passes over the holes of an array.
  return Array.from(keys, (key, index) => {
    const source = key === undefined ? (shifted ? shifted[index] : index) : free.get(key);
    const spot = source === undefined ? source : spots[source];
    free.delete(key);
    return spot && Object.is(spot.key, key) && spot.fits(values[index]) ? source! : -1;
  });
}

/**
 * Keyed rows spread among plain children shift those that follow. Pairs the plain ones in order,
 * unless pairing them by index keeps more of them.
 */
function shiftedPositions(
  spots: readonly Spot[],
  values: readonly unknown[],
  keys: readonly unknown[],
): number[] | false {
  const pairs: number[] = [];
  const keeps = (source: number, value: unknown): number => {
    const spot = spots[source];
    const shows =
      spot &&
      spot.key === undefined &&
      !(spot.first() instanceof Comment && spot.first() === spot.last());
    return shows && value && spot.fits(value) ? 1 : 0;
  };
  let gain = 0;
  for (let index = 0, source = 0; index < values.length; index++) {
    if (keys[index] !== undefined) continue;
    while (spots[source]?.key !== undefined) source++;
    gain += keeps(source, values[index]) - keeps(index, values[index]);
    pairs[index] = source++;
  }
  return gain >= 0 && pairs;
}

/** Marks the longest run of sources already in order: the rows that need not move. */
export function settled(sources: readonly number[]): boolean[] {
  const tails: number[] = [];
  const previous = sources.slice();
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]!;
    if (source < 0) continue;
    let high = tails.length;
    let low = high && sources[tails[high - 1]!]! < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[tails[middle]!]! < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? tails[low - 1]! : -1;
    tails[low] = index;
  }
  const stays = sources.map(() => false);
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]!) stays[index] = true;
  return stays;
}
