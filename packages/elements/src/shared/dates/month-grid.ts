import { gregorian } from './calendars.js';
import { addDays, FIRST, LAST, utc } from './iso.js';

interface Weeks {
  weekInfo?: { firstDay: number };
  getWeekInfo?(): { firstDay: number };
}

/** The day on which a locale starts its week, from 1 for Monday. Monday if the browser cannot say. */
export function firstWeekday(locale: string): number {
  const weeks = new Intl.Locale(locale) as Weeks;
  return (weeks.getWeekInfo?.() ?? weeks.weekInfo)?.firstDay ?? 1;
}

/** How many days of its week come before a date. */
export const columnOf = (date: string, first: number): number =>
  (utc(date).getUTCDay() - first + 7) % 7;

/** The same day some months later, or the last day of a month that is too short. */
export function addMonths(date: string, months: number, calendar = gregorian): string {
  const [year, month, day] = calendar.fieldsOf(date);
  const same = calendar.dateOf(year, month + months, day);
  const last = calendar.dateOf(year, month + months + 1, 0);
  return same < last ? same : last;
}

/** The first and the last day of the month of a date. */
export function monthAround(date: string, calendar = gregorian): [first: string, last: string] {
  const [year, month] = calendar.fieldsOf(date);
  return [calendar.dateOf(year, month, 1), calendar.dateOf(year, month + 1, 0)];
}

/** Six weeks around the month of a date. A day outside the years 1 to 9999 is `null`. */
export function monthGrid(date: string, first: number, calendar = gregorian): (string | null)[][] {
  const [from, to] = monthAround(date, calendar);
  const start = -columnOf(from, first);
  const at = (days: number): string | null =>
    (from === FIRST && days < 0) || (to === LAST && days > 30) ? null : addDays(from, days);
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, column) => at(start + week * 7 + column)),
  );
}
