import { type Column, isEmpty } from './column.js';

/** Gives the text of a cell. */
export type CellText = <Row>(column: Column<Row>, row: Row) => string;

/** Makes a function of a locale that builds its result once for each. */
export function perLocale<Made>(make: (locale?: string) => Made): (locale?: string) => Made {
  const made = new Map<string | undefined, Made>();
  return (locale) => made.get(locale) ?? made.set(locale, make(locale)).get(locale)!;
}

// With `min2` a year has no separator.
const numbers = /* @__PURE__ */ perLocale(
  (locale) => new Intl.NumberFormat(locale, { useGrouping: 'min2', maximumSignificantDigits: 16 }),
);
const dates = /* @__PURE__ */ perLocale(
  (locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'medium' }),
);

/** How cells read in a locale. */
export function cellText(locale: string | undefined, words: { yes: string; no: string }): CellText {
  return (column, row) => {
    const value = column.value?.(row);
    if (isEmpty(value)) return '';
    if (column.format) return column.format(value, row);
    if (typeof value === 'number') return numbers(locale).format(value || 0);
    if (typeof value === 'boolean') return value ? words.yes : words.no;
    if (value instanceof Date) return dates(locale).format(value);
    return Array.isArray(value) ? value.join(', ') : String(value);
  };
}
