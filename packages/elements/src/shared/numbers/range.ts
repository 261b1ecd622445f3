import { exactly } from './decimal.js';

/** The numbers that a control takes. A missing limit is infinite. */
export interface Range {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Whether only whole steps from `min`, or else from zero, are taken. */
  readonly snap: boolean;
}

/** The nearest number within the limits. */
export function clamp(value: number, { min, max }: Range): number {
  // Adding zero turns -0 into 0.
  return Math.min(Math.max(value, min), max) + 0;
}

/** The whole step below (-1), above (1) or nearest to (0) a number. A tie goes away from zero. */
function toStep(value: number, { min, step }: Range, side: number): number {
  return exactly([value, min > -Infinity ? min : 0, step], (at, origin, size) => {
    const past = (((at - origin) % size) + size) % size;
    const up = side ? side > 0 : 2n * past + (at < 0n ? 0n : 1n) > size;
    return at - past + (past && up ? size : 0n);
  });
}

/** The nearest number that the range takes. */
export function fit(value: number, range: Range): number {
  const within = clamp(value, range);
  if (!range.snap) return within;
  const nearest = toStep(within, range, 0);
  return nearest <= range.max && Number.isFinite(nearest) ? nearest : toStep(within, range, -1);
}

/** Where a move of `by` leads. An empty control starts at zero, or at the limit nearest to it. */
export function move(from: number | null, by: number, range: Range): number {
  if (from === null && clamp(0, range)) return fit(0, range);
  const to = exactly([from ?? 0, by], (a, b) => a + b);
  if (!Number.isFinite(to)) return from!;
  // From between two steps, the first move ends on the next one.
  return fit(range.snap ? toStep(to, range, -by) : to, range);
}

/** Whether a move of `by` has nowhere to go. */
export function isAtLimit(from: number | null, by: number, range: Range): boolean {
  const limit = by > 0 ? range.max : range.min;
  return from !== null && Number.isFinite(limit) && (fit(limit, range) - from) * Math.sign(by) <= 0;
}
