import { fold } from '../base/fold.js';
import type { CalendarSystem } from './calendars.js';
import { utc } from './iso.js';
import { dateFormat } from './notation.js';
import { remembered } from '../base/remembered.js';

/** The words with which a locale writes the dates of one calendar. */
interface Vocabulary {
  /** Those that stand between the fields, such as the Spanish `de`, and the era. */
  readonly fillers: ReadonlySet<string>;
  readonly names: readonly (readonly [name: string, month: number])[];
  /** Whether a date in words starts with its year. */
  readonly yearFirst: boolean;
}

const STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric', era: 'short' },
];
const ALONE: Intl.DateTimeFormatOptions[] = [{ month: 'long' }, { month: 'short' }];

/** The words of a text, without case or accents. An abbreviation such as `มี.ค.` is one. */
export const wordsOf = (text: string): string[] =>
  fold(text)
    .replace(/\p{Cf}|(?<=[\p{L}\p{M}]\p{Cf}?)\.(?=\p{L})/gu, '')
    .match(/[\p{L}\p{M}]+/gu) ?? [];

const vocabularies = /* @__PURE__ */ new Map<string, Vocabulary>();

/** Learns the words from what `Intl` writes, so it has each form that a name takes in a date. */
export function vocabularyOf(locale: string | undefined, calendar: CalendarSystem): Vocabulary {
  return remembered(vocabularies, `${locale} ${calendar.id}`, () => learn(locale, calendar));
}

function learn(locale: string | undefined, calendar: CalendarSystem): Vocabulary {
  const [year] = calendar.fieldsOf('2024-06-01');
  const fillers = new Set(wordsOf('年 月 日 년 월 일'));
  const samples: [text: string, month: number][] = [];
  for (const style of [...STYLES, ...ALONE]) {
    const format = dateFormat(locale, calendar, { ...style, numberingSystem: 'latn' });
    for (let month = 1; month <= calendar.months; month++) {
      const parts = format.formatToParts(utc(calendar.dateOf(year, month, 2)));
      for (const { type, value } of parts) {
        // A name such as `tháng 3` is a figure with a filler.
        if (type === 'month' && !/\d/.test(value)) continue;
        for (const word of wordsOf(value)) fillers.add(word);
      }
      samples.push([parts.map(({ value }) => value).join(''), month]);
    }
  }
  const names = samples.map(([text, month]) => [nameIn(wordsOf(text), fillers), month] as const);
  const long = dateFormat(locale, calendar, { dateStyle: 'long' }).formatToParts(0);
  const yearFirst = long.find(({ type }) => type === 'year' || type === 'day')?.type === 'year';
  return { fillers, names, yearFirst };
}

/** What is left of some words without the fillers. */
export const nameIn = (words: readonly string[], fillers: ReadonlySet<string>): string =>
  words.filter((word) => !fillers.has(word)).join(' ');

/** The one month that has a name in the locale, or whose name there or in English starts so. */
export function monthNamed(
  name: string,
  locale: string | undefined,
  calendar: CalendarSystem,
): number | undefined {
  const { names } = vocabularyOf(locale, calendar);
  let found = names.filter(([other]) => other === name);
  if (!found.length && name.length > 2) {
    const all = [...names, ...vocabularyOf('en', calendar).names];
    found = all.filter(([other]) => other.startsWith(name));
  }
  return new Set(found.map(([, month]) => month)).size === 1 ? found[0]![1] : undefined;
}
