import { fold } from '../numbers/fold.js';
import { type CalendarSystem, claims, gregorian } from './calendars.js';
import { isDate, today } from './iso.js';
import { monthNamed, nameIn, vocabularyOf, wordsOf } from './month-names.js';
import type { DateNotation } from './notation.js';

/** What a text says: a value, `null` if it is blank, or why it cannot be taken. */
export type DateReading =
  | { value: string | null }
  | { fault: 'notDate' | 'noSuchDay' | 'backwards' };

const MAX_LENGTH = 100;
/** How far ahead a year of two figures may be. */
const YEARS_AHEAD = 20;
const SHAPE = /^[\d\p{L}](?:[\d\p{L}\p{M} .,()'׳״་॰]|[-/](?! ?[-/]|$))*$/u;
const NOT_DATE = { fault: 'notDate' } as const;
const NO_SUCH_DAY = { fault: 'noSuchDay' } as const;

/** The text with ASCII figures and single spaces, less direction marks and the ends of ordinals. */
function plain(text: string, { digits }: DateNotation): string {
  return fold(text, digits)
    .replace(/(?<=\d)(?:(?:st|nd|rd|th)(?: of)?|er|\.?o)(?= |,)/gi, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The year that some figures stand for, and the calendar that it belongs to. */
function readYear(text: string, own: CalendarSystem): [number, CalendarSystem] | undefined {
  const year = Number(text);
  // In Taiwan the year 89 is just that.
  if (text.length === 2 && own.id !== 'roc') {
    const last = own.fieldsOf(today())[0] + YEARS_AHEAD;
    return [last - ((last - year) % 100), own];
  }
  if (own === gregorian) return text.length === 4 ? [year, own] : undefined;
  if (own.covers(year)) return [year, own];
  return year >= 1600 && year < 2200 ? [year, gregorian] : undefined;
}

function readDate(text: string, notation: DateNotation): DateReading {
  const { locale, calendar: own, yearFirst, monthFirst } = notation;
  const [, iso, era] = /^(\d{4}-\d\d-\d\d)( CE)?$/i.exec(text) ?? [];
  if (iso && (era || !claims(own, parseInt(iso))))
    return isDate(iso) ? { value: iso } : NO_SUCH_DAY;
  const figures: string[] = text.match(/\d+/g) ?? [];
  if (!SHAPE.test(text) || figures.length < 2 || figures.length > 3) return NOT_DATE;
  const named = figures.length === 2;
  const short = figures.every(({ length }) => length < 3);
  // Where the year is spoken first, `2 Jan 24` could be of 2002.
  if (named && short && vocabularyOf(locale, own).yearFirst) return NOT_DATE;
  const leads = figures[0]!.length > 2 || (yearFirst && short && !named);
  const [year, calendar] = readYear(leads ? figures.shift()! : figures.pop()!, own) ?? [];
  if (year === undefined || !calendar || figures.some(({ length }) => length > 2)) return NOT_DATE;
  const words = wordsOf(text);
  const name = words.length ? nameIn(words, vocabularyOf(locale, calendar).fillers) : '';
  let [month, day]: (number | undefined)[] = figures.map(Number);
  if (named) {
    // `10-12 Jan` is no day of 2012.
    if (!name || /^\d\d?[^\d\p{L}]+\d\d?(?!\d)/u.test(text)) return NOT_DATE;
    [month, day] = [monthNamed(name, locale, calendar), month];
  } else if (name || (yearFirst && !leads)) return NOT_DATE;
  else if (!leads && !monthFirst) [month, day] = [day, month];
  if (month === undefined) return NOT_DATE;
  const value = calendar.dateOf(year, month, day!);
  return calendar.fieldsOf(value).join() === [year, month, day].join() ? { value } : NO_SUCH_DAY;
}

/** A date has dashes and spaces of its own, so each is tried as the middle. */
function readRange(text: string, notation: DateNotation): DateReading {
  const values = new Set<string>();
  let failure: DateReading = NOT_DATE;
  for (const { index, 0: gap } of text.matchAll(/ ?[-~〜/] ?| /g)) {
    const halves = [text.slice(0, index), text.slice(index + gap.length)];
    const ends = halves.map((half) => readDate(half, notation));
    if (ends.includes(NOT_DATE)) continue;
    const [first, last] = ends.map((end) => 'value' in end && end.value);
    if (!first || !last) failure = NO_SUCH_DAY;
    else if (first > last) failure = { fault: 'backwards' };
    else values.add(`${first}/${last}`);
  }
  return values.size === 1 ? { value: [...values][0]! } : failure;
}

/** Reads a date or a range, in the locale's order or year first. It never carries. */
export function readDates(text: string, notation: DateNotation, range = false): DateReading {
  if (text.length > MAX_LENGTH) return NOT_DATE;
  if (!text.trim()) return { value: null };
  return (range ? readRange : readDate)(plain(text, notation), notation);
}
