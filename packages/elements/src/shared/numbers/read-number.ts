import { decimalOf } from './decimal.js';
import { fold } from './fold.js';
import type { Notation } from './notation.js';

/** The most characters that are read. */
export const MAX_LENGTH = 200;

/** Why text stands for no one number. */
type Problem =
  | 'ambiguous'
  | 'grouping'
  | 'notNumber'
  | 'several'
  | 'sign'
  | 'symbol'
  | 'tooLong'
  | 'tooPrecise';

/** What text stands for: a number, `null` if it is empty, or a problem. */
export type Reading = number | null | Problem;

/** Stands for the field's own symbol. `fold` removes it from the user's text. */
const OWN = '\u200b';
const SHAPE =
  /^([-+( \u200b]*)([.,٫]?\d(?:[\d.,٫٬'_ ]*\d)?[.,٫]?)(?:e([-+]?\d+))?([-+) \u200b]*)$/i;
const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*$/;
const LAKHS = /^[1-9]\d?([,٬ ])(\d\d\1)+\d{3}$/;

/** Replaces the field's own currency or unit, before the digits and after them. */
function markSymbols(text: string, { symbols, digits, caseMatters }: Notation): string {
  const any = symbols
    .map((symbol) => fold(symbol, digits))
    .filter(Boolean)
    .toSorted((a, b) => b.length - a.length)
    .map((symbol) => symbol.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
    .join('|');
  if (!any) return text;
  const flags = caseMatters ? '' : 'i';
  return text
    .replace(new RegExp(`^([-+( ]*)(?:${any})`, flags), `$1${OWN}`)
    .replace(new RegExp(`(?<=\\d.*)(?:${any})(?=[-+) ]*$)`, flags), OWN);
}

/** Where the decimals start, or the length if there are none. `undefined` if it could go either way. */
function findPoint(
  body: string,
  { decimal, group }: Notation,
  scaled: boolean,
): number | undefined {
  const at = body.search(/[.,٫]\d*$/);
  const mark = body[at];
  if (!mark || body.indexOf(mark) < at) return body.length;
  // Nobody groups the digits before an exponent.
  if (mark === decimal || mark === '٫' || scaled) return at;
  // The last mark of "1.234," may belong to the list or the sentence that it came from.
  if (/^\d+[.,]\d{3}[.,]$/.test(body)) return undefined;
  // 012,345 may be thousands padded with zeros.
  if (/^0\d+\D\d{3}$/.test(body)) return undefined;
  if (THOUSANDS.test(body)) return mark === group ? body.length : undefined;
  // 1234,567 and 1,0000 may as well be thousands with a slip, or grouped in fours.
  return mark === group && /^[1-9]\d*(\D\d{3}|,\d{4})$/.test(body) ? undefined : at;
}

function whyNot(text: string): Problem {
  if (/\d.*([\t\n\r;]|[,.] ).*\d/s.test(text)) return 'several';
  return /^[-+(]*[^\d.,+-]*[-+]?[\d.,' ]*\d[^\d]*$/.test(text) && /[\p{L}\p{Sc}%‰°]/u.test(text)
    ? 'symbol'
    : 'notNumber';
}

/**
 * Reads a number as people type and paste it. The notation settles what the text leaves open, as in
 * `1,234`. Text that still has two readings, or none, gives its problem.
 */
export function readNumber(given: string, notation: Notation): Reading {
  if (given.length > MAX_LENGTH) return 'tooLong';
  const folded = fold(given, notation.digits);
  // A price of "5/-" or "5,-" has no cents, and is not negative.
  const text = markSymbols(folded.replace(/(?<=\d) ?\/-$/, ''), notation).replace(
    /(?<=\d[.,])--?(?=[ \u200b]*$)/,
    '0',
  );
  if (/^[-+( \u200b]*[.,٫]?[) \u200b]*$/.test(text)) return null;
  const [, before = '', body, power, after = ''] = SHAPE.exec(text) ?? [];
  if (!body) return whyNot(text);
  if (/[.,] /.test(body)) return 'several';
  // The dot of "Rs.500" may end the abbreviation.
  if (/\u200b\.\d/.test(text) && /\p{L}\.\d/u.test(folded)) return 'ambiguous';

  const signs = `${before}0${after}`.replace(/[ \u200b]/g, '');
  if (!/^([-+]?0|0-|\(0\))$/.test(signs)) return 'sign';
  // In Japan a dash also closes an amount, as in ¥5,000-.
  if (signs === '0-' && /^ja\b/.test(notation.locale)) return 'sign';

  const point = findPoint(body, notation, power !== undefined);
  if (point === undefined) return 'ambiguous';
  const whole = body.slice(0, point);
  const fraction = body.slice(point + 1);
  if (/\D/.test(whole) && (whole.includes('٫') || !(THOUSANDS.test(whole) || LAKHS.test(whole)))) {
    return 'grouping';
  }

  const exponent = Number(power ?? 0) - notation.shift;
  const written = `0${whole.replace(/\D/g, '')}.${fraction}e${exponent}`;
  const value = Number(written);
  if (!Number.isFinite(value) || decimalOf(value).join() !== decimalOf(written).join()) {
    return 'tooPrecise';
  }
  return /[-(]/.test(signs) ? 0 - value : value;
}
