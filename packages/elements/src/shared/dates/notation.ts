import { remembered } from '../base/remembered.js';
import { calendarOf, type CalendarSystem, foreignDate, gregorian } from './calendars.js';
import { utc } from './iso.js';

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** A shared format for dates in UTC. */
export function dateFormat(
  locale: string | undefined,
  { id: calendar }: CalendarSystem,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, calendar, options]);
  return remembered(
    formats,
    key,
    () => new Intl.DateTimeFormat(locale, { ...options, calendar, timeZone: 'UTC' }),
  );
}

/** A date or a range in words, as it is read aloud. */
export function spokenDates(value: string, locale: string | undefined): string {
  const write = (date: string): string =>
    dateFormat(locale, calendarOf(locale, date), { dateStyle: 'long' }).format(utc(date));
  return value.split('/').map(write).join(' – ');
}

/** How a locale writes a date in figures. */
export interface DateNotation {
  readonly locale: string | undefined;
  readonly calendar: CalendarSystem;
  /** The fields and what stands between them. */
  readonly parts: readonly Intl.DateTimeFormatPart[];
  readonly monthFirst: boolean;
  readonly yearFirst: boolean;
  /** Its figures, from 0 to 9. */
  readonly digits: string[];
}

const notations = /* @__PURE__ */ new Map<string | undefined, DateNotation>();

/** The notation of a locale. */
export function notationOf(locale: string | undefined): DateNotation {
  return remembered(notations, locale, () => readNotation(locale));
}

function readNotation(locale: string | undefined): DateNotation {
  const figures = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
  const format = dateFormat(locale, gregorian, figures);
  const given = format.formatToParts(utc('2001-11-16')).filter(({ type }) => type !== 'era');
  const order = given
    .map(({ type }) => type[0])
    .join('')
    .replaceAll('l', '');
  // Any other order, such as year-day-month, could be taken for an ISO date.
  const usable = ['dmy', 'mdy', 'ymd'].includes(order);
  const calendar = calendarOf(locale);
  const { numberingSystem } = format.resolvedOptions();
  const numbers = new Intl.NumberFormat('en', { numberingSystem });
  return {
    locale,
    calendar,
    // So could another calendar's date with hyphens.
    parts: (usable ? given : notationOf('sv').parts).map((part) =>
      calendar !== gregorian && part.value === '-' ? { ...part, value: '/' } : part,
    ),
    monthFirst: order === 'mdy',
    yearFirst: order === 'ymd' || !usable,
    digits: Array.from({ length: 10 }, (_, digit) => numbers.format(digit)),
  };
}

/** Puts three texts in the places of the year, the month and the day. */
export function arrange([year, month, day]: readonly string[], { parts }: DateNotation): string {
  const fields: Record<string, string | undefined> = { year, month, day };
  return parts.map(({ type, value }) => fields[type] ?? value).join('');
}

/** A date or a range as the locale writes it. */
export function formatDates(value: string, notation: DateNotation): string {
  const { calendar, digits } = notation;
  const write = (date: string): string => {
    const fields = calendar.fieldsOf(date);
    if (!calendar.covers(fields[0])) return foreignDate(date, calendar);
    const texts = fields.map((field, at) =>
      String(field)
        .padStart(at ? 2 : calendar === gregorian ? 4 : 3, '0')
        .replace(/\d/g, (digit) => digits[+digit]!),
    );
    return arrange(texts, notation);
  };
  return value.split('/').map(write).join(' – ');
}
