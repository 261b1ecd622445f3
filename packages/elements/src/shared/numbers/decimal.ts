/** A number as it is written: `digits` times ten to the power `exponent`, with no trailing zeros. */
export function decimalOf(number: number | string): [digits: bigint, exponent: number] {
  const [mantissa = '', power = 0] = String(number).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  let digits = BigInt(whole + fraction);
  let exponent = Number(power) - fraction.length;
  if (!digits) return [0n, 0];
  for (; digits % 10n === 0n; exponent++) digits /= 10n;
  return [digits, exponent];
}

/** Does arithmetic on numbers as they are written, so that 0.1 + 0.2 is 0.3. `work` gets them as integers of one scale. */
export function exactly(numbers: number[], work: (...scaled: bigint[]) => bigint): number {
  const decimals = numbers.map(decimalOf);
  const scale = Math.min(...decimals.map(([, exponent]) => exponent));
  const scaled = decimals.map(([digits, exponent]) => digits * 10n ** BigInt(exponent - scale));
  return Number(`${work(...scaled)}e${scale}`);
}
