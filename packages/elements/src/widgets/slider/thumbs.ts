import { fit, move, type Range } from '../../shared/numbers/range.js';

/** The numbers along a track. */
export interface Scale extends Range {
  readonly largeStep: number;
}

/** How far along the track a value is, from 0 to 1. */
export function fractionOf(value: number, { min, max }: Scale): number {
  return max > min ? (value - min) / (max - min) : 0;
}

/** How far one thumb can go: to the end of the track, or to the other thumb. */
export function limitsOf(values: readonly number[], thumb: number, scale: Scale): [number, number] {
  return [values[thumb - 1] ?? scale.min, values[thumb + 1] ?? scale.max];
}

/** The values once a thumb has gone to the step nearest to `to`. It never passes the other. */
export function placed(
  values: readonly number[],
  thumb: number,
  to: number,
  scale: Scale,
): number[] {
  const [low, high] = limitsOf(values, thumb, scale);
  const within = Math.min(Math.max(fit(to, scale), low), high);
  return values.map((value, index) => (index === thumb ? within : value));
}

/** The thumb that a press at `at` takes. Of two in one place, it is the one that can go that way. */
export function nearestThumb([lower, upper]: readonly number[], at: number): number {
  return upper !== undefined && at > (lower! + upper) / 2 ? 1 : 0;
}

/** Where a key sends a thumb, if it is one of a slider's. `mirrored` swaps Left and Right. */
export function keyTarget(
  key: string,
  from: number,
  scale: Scale,
  mirrored: boolean,
): number | undefined {
  const { min, max, step, largeStep } = scale;
  const right = mirrored ? -step : step;
  const by = {
    ArrowUp: step,
    ArrowDown: -step,
    ArrowRight: right,
    ArrowLeft: -right,
    PageUp: largeStep,
    PageDown: -largeStep,
  }[key];
  return by ? move(from, by, scale) : { Home: min, End: max }[key];
}
