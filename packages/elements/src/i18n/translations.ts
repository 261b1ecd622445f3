import { show } from '@tansy/html/internal';
import { languagesChanged } from './nearest.js';
import type { Strings } from './strings.js';

/** Strings for one language. What it leaves out comes from a more general language, or from English. */
export interface Translation {
  /** A language tag, such as `de` or `pt-BR`. */
  readonly locale: string;
  readonly strings: { readonly [Group in keyof Strings]?: Partial<Strings[Group]> };
}

const translations: Translation[] = [];
const merged = new Map<string, unknown>();

/** Adds languages for the widgets, or changes some strings of one. Widgets on the page follow. */
export function addTranslations(...added: Translation[]): void {
  for (const each of added) {
    if (typeof each?.locale !== 'string' || !each.locale || !each.strings) {
      throw new TypeError(
        `addTranslations: ${show(each)} is no translation. Give { locale: 'de', strings: { … } }.`,
      );
    }
  }
  translations.push(...added.filter((each) => !translations.includes(each)));
  // The most specific come last, and so win.
  translations.sort((a, b) => a.locale.length - b.locale.length);
  merged.clear();
  languagesChanged();
}

/** A group of strings in a locale, given the English ones. With no locale, it is the browser's. */
export function stringsFor<Group extends keyof Strings>(
  locale: string | undefined,
  group: Group,
  english: Required<Strings>[Group],
): Required<Strings>[Group] {
  if (!translations.length) return english;
  const tag = `${locale ?? globalThis.navigator?.language ?? 'en'}-`.toLowerCase();
  if (!merged.has(tag + group)) {
    const fitting = translations.filter((each) => tag.startsWith(`${each.locale.toLowerCase()}-`));
    merged.set(
      tag + group,
      Object.assign({}, english, ...fitting.map((each) => each.strings[group])),
    );
  }
  return merged.get(tag + group) as Required<Strings>[Group];
}
