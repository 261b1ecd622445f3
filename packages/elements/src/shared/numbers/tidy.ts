/**
 * A number without the noise of binary arithmetic: 435 for `4.35 * 100`. Noise is what lies past 15
 * digits, after a run of zeros or nines. Whole numbers, and those such as 1 / 3, keep every digit.
 */
export function tidy(value: number): number {
  if (!Number.isFinite(value) || Number.isInteger(value)) return value;
  const rounded = Number(value.toPrecision(15));
  return rounded !== value && rounded === Number(value.toPrecision(13)) ? rounded : value;
}
