// A date is no instant: it is `YYYY-MM-DD`, which sorts as text, and all sums are done in UTC.
import { firstRender } from '@tansy/html/internal';

/** The first date that four digits can hold. */
export const FIRST = '0001-01-01';
/** The last one. */
export const LAST = '9999-12-31';

/** The start of a date in UTC, for `Intl` and for sums. */
export const utc = (date: string): Date => new Date(`${date}T00:00Z`);

/** The year, the month from 1, and the day. */
export const fieldsOf = (date: string) => date.split('-').map(Number) as [number, number, number];

/** The date of a year, month and day. What overflows is carried, as far as the first or last date. */
export function dateOf(year: number, month: number, day: number): string {
  const time = new Date(0);
  time.setUTCFullYear(year, month - 1, day);
  const reached = time.getUTCFullYear();
  return reached < 1 ? FIRST : reached > 9999 ? LAST : time.toISOString().slice(0, 10);
}

/** Whether it is the ISO form of a day that exists. */
export function isDate(text: unknown): text is string {
  if (typeof text !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  return dateOf(...fieldsOf(text)) === text;
}

/** The date some days later. */
export function addDays(date: string, days: number): string {
  const [year, month, day] = fieldsOf(date);
  return dateOf(year, month, day + days);
}

/** The day of an instant where the user is. */
export const dayOf = (time: Date): string =>
  dateOf(time.getFullYear(), time.getMonth() + 1, time.getDate());

/** The date where the user is. */
export function today(): string {
  // A page may have been rendered on another day.
  firstRender?.differs();
  return firstRender?.today?.() ?? dayOf(new Date());
}
