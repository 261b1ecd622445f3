import type { ListOption, Options } from '../../shared/listbox/option.js';
import type { comboboxStrings } from './combobox.strings.js';
import type { Search } from './search.js';

/** The value of the row that adds the typed text. */
export const CREATE: unknown = Symbol();
/** The value of the row that loads again. */
export const RETRY: unknown = Symbol();

type Strings = typeof comboboxStrings;

/** The rows of the list: what was found, and then what the user can do about a lack. */
export function suggestions<Value>(
  { found, state, query }: Search<Value>,
  creates: boolean,
  strings: Strings,
): Options<Value> {
  const text = query.trim();
  const actions: ListOption<unknown>[] = [];
  if (state === 'failed') actions.push({ value: RETRY, label: strings.retry });
  if (creates && text && !found.exact && state !== 'loading') {
    actions.push({ value: CREATE, label: strings.create(text) });
  }
  return actions.length ? found.items.concat(actions as Options<Value>) : found.items;
}

/** What there is to say about a search, unless it simply found something. */
export function statusOf<Value>(search: Search<Value>, strings: Strings, empty: string): string {
  if (search.state !== 'ready') return strings[search.state];
  if (search.found.items.length) return '';
  return search.query.trim() ? strings.noMatches : empty;
}
