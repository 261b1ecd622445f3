import { keyOf } from '../builders/spec.js';
import type { Spot } from './spot.js';

/** For each value from `from` on, the index of the spot that goes on showing it, or -1. */
export function match(
  spots: readonly Spot[],
  values: readonly unknown[],
  from: number,
): Int32Array {
  const sources = new Int32Array(values.length).fill(-1);
  const taken = new Uint8Array(spots.length).fill(1, 0, from);
  const shift = spots.length - values.length;
  const take = (source: number, index: number, key: unknown): boolean => {
    const spot = source >= 0 && source < spots.length ? spots[source] : undefined;
    if (!spot || taken[source] || !Object.is(spot.key, key) || !spot.fits(values[index]))
      return false;
    taken[source] = 1;
    sources[index] = source;
    return true;
  };

  // Most rows are as far from one end as they were, and need no look-up.
  const moved: number[] = [];
  let shifted: ((index: number) => number) | undefined;
  for (let index = from; index < values.length; index++) {
    const key = keyOf(values[index]);
    if (key === undefined)
      take(shift ? (shifted ??= shiftedPositions(spots, values))(index) : index, index, key);
    else if (!take(index, index, key) && !take(index + shift, index, key)) moved.push(index);
  }
  if (!moved.length) return sources;

  const byKey = new Map<unknown, number>();
  for (let source = spots.length; source--;)
    if (!taken[source]) byKey.set(spots[source]!.key, source);
  for (const index of byKey.size ? moved : []) {
    const key = keyOf(values[index]);
    take(byKey.get(key) ?? -1, index, key);
  }
  return sources;
}

/**
 * Keyed rows spread among plain children shift those that follow. Pairs the plain ones in order,
 * unless pairing them by index keeps more of them.
 */
function shiftedPositions(
  spots: readonly Spot[],
  values: readonly unknown[],
): (index: number) => number {
  const pairs = new Map<number, number>();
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
    if (keyOf(values[index]) !== undefined) continue;
    while (spots[source]?.key !== undefined) source++;
    gain += keeps(source, values[index]) - keeps(index, values[index]);
    pairs.set(index, source++);
  }
  return (index) => (gain < 0 ? index : pairs.get(index)!);
}

/** Marks the longest run of sources already in order: the rows that need not move. */
export function settled(sources: Int32Array): Uint8Array {
  const tails: number[] = [];
  const previous = new Int32Array(sources.length);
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
  const stays = new Uint8Array(sources.length);
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]!) stays[index] = 1;
  return stays;
}
