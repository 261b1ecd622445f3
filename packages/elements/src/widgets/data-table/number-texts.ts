import { decimalOf } from '../../shared/numbers/decimal.js';
import { perLocale } from './cell-text.js';
import { isEmpty } from './column.js';

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,3})?$/i;

const asGiven = (text: string): string => text;

/** Turns a locale's `1.234,5` into `1234.5`. */
const delocalizers = /* @__PURE__ */ perLocale((locale) => {
  const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
  const comma = format.format(0.5).includes(',');
  const groups = comma ? /(?<=\d)[.\s](?=\d{3}(?!\d))/g : /(?<=\d)[,'’\s](?=(\d\d,)*\d{3}(?!\d))/g;
  return (text: string): string => {
    const bare = text.replace(groups, '');
    return comma ? bare.replace(/[.,]/g, (mark) => (mark === ',' ? '.' : ',')) : bare;
  };
});

/**
 * For a column in which every text is a number, as a server or the locale writes it, those numbers
 * in JavaScript's notation, each at its index.
 */
export function numberTexts(values: readonly unknown[], locale?: string): string[] | undefined {
  for (const read of [asGiven, delocalizers(locale)]) {
    const texts: string[] = [];
    const all = values.every((value, index) => {
      if (typeof value !== 'string' || isEmpty(value)) return true;
      return PLAIN.test((texts[index] = read(value.trim().replace('−', '-'))));
    });
    if (all) return texts;
  }
  return undefined;
}

/** Orders two of those texts that are too long for a JavaScript number to tell apart. */
export function compareLong(a = '', b = ''): number {
  const length = Math.max(a.length, b.length);
  if (!a || !b || a === b || length < 16 || length > 100) return 0;
  const [[x, xPower], [y, yPower]] = [decimalOf(a.toLowerCase()), decimalOf(b.toLowerCase())];
  const least = Math.min(xPower, yPower);
  return Math.sign(Number(x * 10n ** BigInt(xPower - least) - y * 10n ** BigInt(yPower - least)));
}
