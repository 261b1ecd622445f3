import { dateOf, fieldsOf, utc } from './iso.js';
import { remembered } from '../base/remembered.js';

type Fields = [year: number, month: number, day: number];

/** A way to count years and months. Dates go in and out as ISO dates. */
export interface CalendarSystem {
  /** Its name for `Intl`. */
  readonly id: string;
  /** How many months a year has. */
  readonly months: number;
  fieldsOf(date: string): Fields;
  /** What overflows is carried. */
  dateOf(year: number, month: number, day: number): string;
  /** Whether a year of its own is one that it is used for. */
  covers(year: number): boolean;
}

/** The calendar of ISO dates. */
export const gregorian: CalendarSystem = {
  id: 'gregory',
  months: 12,
  fieldsOf,
  dateOf,
  covers: () => true,
};

// Three figures make a date in these. The others need an era, or have a month that comes and goes.
const COUNTED = /^(buddhist|persian|islamic|roc|indian|coptic|ethio)/;
// Far from the present, a year could as well be a Gregorian one.
const SPAN = ['1600-01-01', '2199-12-31'];
const DAY = 86_400_000;

/** A calendar that is worked out from what `Intl` writes, so that the two cannot disagree. */
function fromIntl(id: string): CalendarSystem {
  const figures = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  const format = new Intl.DateTimeFormat('en', { ...figures, calendar: id, timeZone: 'UTC' });
  const months = /^(coptic|ethio)/.test(id) ? 13 : 12;
  const yearLength = id.startsWith('islamic') ? 354.367 : 365.2425;
  const written = (days: number): Fields => {
    const parts = format.formatToParts(days * DAY);
    const field = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
    return [field('year'), field('month'), field('day')];
  };
  const intoYear = (month: number, day: number): number => (month - 1) * 30 + day;
  const [baseYear, ...base] = written(0);
  const origin = -intoYear(...base);
  const fieldsAt = (days: number): Fields => {
    const [, month, day] = written(days);
    // Counted, since `Intl` numbers the years before an era backwards.
    return [baseYear + Math.round((days - intoYear(month, day) - origin) / yearLength), month, day];
  };
  const starts = new Map<number, number>();
  /** The first day of a month. Months are counted from the year 0, and days from 1970. */
  const startOf = (index: number): number => {
    if (starts.has(index)) return starts.get(index)!;
    const years = Math.floor(index / months);
    let days = Math.round(
      origin + (years - baseYear) * yearLength + intoYear(index - years * months + 1, 3),
    );
    for (let tries = 0; tries < 4; tries++) {
      const [year, month, day] = fieldsAt(days);
      const ahead = year * months + month - 1 - index;
      days += 1 - day;
      if (!ahead) break;
      days += ahead > 0 ? -1 : 31;
    }
    starts.set(index, days);
    return days;
  };
  const own = (date: string): Fields => fieldsAt(+utc(date) / DAY);
  const [first, last] = SPAN.map((date) => Math.max(1, own(date)[0]));
  return {
    id,
    months,
    fieldsOf: own,
    dateOf: (year, month, day) => dateOf(1970, 1, startOf(year * months + month - 1) + day),
    covers: (year) => year >= first! && year <= last!,
  };
}

const calendars = /* @__PURE__ */ new Map<string | undefined, CalendarSystem>();
// They are compared by identity, so each outlasts the locales that have it.
const counted = /* @__PURE__ */ new Map<string, CalendarSystem>();

/** The calendar in which every widget shows a locale's dates, or else that one date. */
export function calendarOf(locale: string | undefined, date?: string): CalendarSystem {
  const calendar = remembered(calendars, locale, () => {
    const id = new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
    return COUNTED.test(id) ? remembered(counted, id, () => fromIntl(id)) : gregorian;
  });
  return !date || calendar.covers(calendar.fieldsOf(date)[0]) ? calendar : gregorian;
}

/** Whether the year of what looks like an ISO date is surely the calendar's own, as in `2567-03-01`. */
export const claims = (calendar: CalendarSystem, year: number): boolean =>
  calendar.covers(year) && !calendar.covers(2000);

/** The text for a date that a locale's own calendar is not used for. */
export const foreignDate = (date: string, calendar: CalendarSystem): string =>
  claims(calendar, fieldsOf(date)[0]) ? `${date} CE` : date;
