import { firstRender } from '@tansy/html/internal';
import { remembered } from '../../shared/base/remembered.js';
import { calendarOf, foreignDate } from '../../shared/dates/calendars.js';
import { dayOf } from '../../shared/dates/iso.js';
import { tidy } from '../../shared/numbers/tidy.js';
import { type Column, isEmpty } from './column.js';

/** Gives the text of a cell. */
export type CellText = <Row>(column: Column<Row>, row: Row) => string;

/** Makes a function of a locale that builds its result once for each. */
export function perLocale<Made>(make: (locale?: string) => Made): (locale?: string) => Made {
  const made = new Map<string | undefined, Made>();
  return (locale) => remembered(made, locale, () => make(locale));
}

// With `min2` a year has no separator.
const numbers = /* @__PURE__ */ perLocale(
  (locale) => new Intl.NumberFormat(locale, { useGrouping: 'min2', maximumSignificantDigits: 16 }),
);
const dates = /* @__PURE__ */ perLocale((locale) => {
  const calendar = calendarOf(locale);
  const format = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', calendar: calendar.id });
  return (instant: Date): string => {
    // A server writes the day that it is for the visitor.
    const day = firstRender?.today?.(instant) ?? '';
    const date =
      /^\d{4}-/.test(day) && instant.getFullYear() > 0 ? new Date(`${day}T12:00`) : instant;
    return calendar.id === 'gregory' || calendarOf(locale, dayOf(date)) === calendar
      ? format.format(date)
      : foreignDate(dayOf(date), calendar);
  };
});

/** A value, less the noise of arithmetic if it is a number. */
export const tidied = (value: unknown): unknown =>
  typeof value === 'number' ? tidy(value) : value;

/** A value or a list of them as text, with numbers as code writes them. */
export function plainText(value: unknown, writeDate: (date: Date) => string): string {
  if (isEmpty(value)) return '';
  if (Array.isArray(value)) return value.map((item) => plainText(item, writeDate)).join(', ');
  return value instanceof Date ? writeDate(value) : String(tidied(value));
}

/** How cells read in a locale. */
export function cellText(locale: string | undefined, words: { yes: string; no: string }): CellText {
  return (column, row) => {
    const value = tidied(column.value?.(row));
    if (isEmpty(value)) return '';
    if (column.format) return column.format(value, row);
    if (typeof value === 'number') return numbers(locale).format(value || 0);
    if (typeof value === 'boolean') return value ? words.yes : words.no;
    return plainText(value, dates(locale));
  };
}
