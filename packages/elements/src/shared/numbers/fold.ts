const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in order, in runs of ten. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/**
 * Gives each character that has many forms its plainest one, and drops those that do not show.
 * `digits` are a locale's own, which Unicode may not count as digits.
 */
export function fold(text: string, digits: string[]): string {
  return (
    text
      .replace(/\p{Cf}/gu, '')
      .replace(/[‘’ʼ`´′]/g, "'")
      // Normalizing ² or ½ would make digits of them.
      .replace(/\P{No}+/gu, (run) => run.normalize('NFKC'))
      .replace(/\p{Nd}/gu, valueOfDigit)
      .replace(/\p{Lo}|〇/gu, (letter) =>
        digits.includes(letter) ? `${digits.indexOf(letter)}` : letter,
      )
      // A Japanese keyboard gives ー, 。 and 、 for the keys of -, . and ,
      .replace(/[\p{Pd}−]|(?<!\p{L})ー/gu, (dash) => (/[〜〰]/.test(dash) ? dash : '-'))
      .replace(/。/g, '.')
      .replace(/[、،]/g, ',')
      .replace(/٪/g, '%')
      .trim()
  );
}
