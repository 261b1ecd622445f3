import { server, show } from '@tansy/html/internal';
import { languagesChanged } from './nearest.js';
import type { Strings } from './strings.js';

/** Strings for one language. What it leaves out comes from a more general language, or from English. */
export interface Translation {
  /** A language tag, such as `de` or `pt-BR`. */
  readonly locale: string;
  readonly strings: { readonly [Group in keyof Strings]?: Partial<Strings[Group]> };
}

/** Translations, and the groups of strings that have been made of them. */
interface Store {
  readonly translations: Translation[];
  readonly merged: Map<string, unknown>;
}

const makeStore = (): Store => ({ translations: [], merged: new Map() });
const shared = /* @__PURE__ */ makeStore();
// A server is asked for any language, so what is remembered has a limit.
const MAX_MERGED = 2000;
/** Unset until there is a translation, so that a page with none carries no code for them. */
let translate: typeof stringsFor | undefined;

/**
 * Adds languages for the widgets, or changes some strings of one. Widgets on the page follow.
 * What a server's request adds is for that request alone.
 */
export function addTranslations(...added: Translation[]): void {
  for (const each of added) {
    if (typeof each?.locale !== 'string' || !each.locale || !each.strings) {
      throw new TypeError(
        `addTranslations: ${show(each)} is no translation. Give { locale: 'de', strings: { … } }.`,
      );
    }
  }
  const { translations, merged } = server?.copyOf(shared, makeStore) ?? shared;
  translations.push(...added.filter((each) => !translations.includes(each)));
  merged.clear();
  translate = mergedStrings;
  languagesChanged();
}

/** A group of strings in a locale, given the English ones. With no locale, it is the browser's. */
export function stringsFor<Group extends keyof Strings>(
  locale: string | undefined,
  group: Group,
  english: Required<Strings>[Group],
): Required<Strings>[Group] {
  return translate?.(locale, group, english) ?? english;
}

function mergedStrings<Group extends keyof Strings>(
  locale: string | undefined,
  group: Group,
  english: Required<Strings>[Group],
): Required<Strings>[Group] {
  const own = server?.copyOf(shared, makeStore)?.translations ?? [];
  if (!shared.translations.length && !own.length) return english;
  const { merged } = own.length ? server!.copyOf(shared, makeStore)! : shared;
  const tag = `${locale ?? globalThis.navigator?.language ?? 'en'}-`.toLowerCase();
  if (!merged.has(tag + group)) {
    const fitting = [...shared.translations, ...own]
      .filter((each) => tag.startsWith(`${each.locale.toLowerCase()}-`))
      // The most specific come last, and so win.
      .toSorted((a, b) => a.locale.length - b.locale.length);
    if (merged.size > MAX_MERGED) merged.clear();
    merged.set(
      tag + group,
      Object.assign({}, english, ...fitting.map((each) => each.strings[group])),
    );
  }
  return merged.get(tag + group) as Required<Strings>[Group];
}
