import { fold } from '../../shared/numbers/fold.js';

/**
 * The code in typed or pasted text, such as `123 456` or `Your code is 123456.` It is `undefined`
 * where taking some of the text would be a guess.
 */
export function readCode(text: string, length: number, letters: boolean): string | undefined {
  const plain = fold(text, []);
  const allowed = letters ? /^[a-z\d]*$/i : /^\d*$/;
  const joined = plain.replace(/[\s\p{Pd}\p{Cf}.]/gu, '');
  if (allowed.test(joined) && joined.length <= length) return joined;
  const runs = plain.match(letters ? /[a-z\d]+/gi : /\d+(?:[ -]\d+)*/g) ?? [];
  const codes = runs
    .map((run) => run.replace(/[ -]/g, ''))
    .filter((run) => run.length === length && /\d/.test(run));
  return new Set(codes).size === 1 ? codes[0] : undefined;
}
