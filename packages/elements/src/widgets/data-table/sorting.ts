import { perLocale } from './cell-text.js';
import { isEmpty } from './column.js';
import { compareLong, numberTexts } from './number-texts.js';

/** How a DataTable is sorted. */
export interface TableSort {
  /** The `key` or `id` of a column. */
  readonly key: string;
  readonly direction: 'ascending' | 'descending';
}

const collators = /* @__PURE__ */ perLocale(
  (locale) => new Intl.Collator(locale, { numeric: true }),
);

/** What a press on a header gives: ascending, then descending, then the order of the rows. */
export function nextSort(sort: TableSort | null, key: string): TableSort | null {
  if (sort?.key !== key) return { key, direction: 'ascending' };
  return sort.direction === 'ascending' ? { key, direction: 'descending' } : null;
}

/** The indexes of `values` in order. Numbers come before text, ties stay put and empties are last. */
export function sortedIndexes(
  values: readonly unknown[],
  direction: TableSort['direction'],
  locale?: string,
): number[] {
  const numbers: number[] = [];
  const texts: number[] = [];
  const empties: number[] = [];
  const written = numberTexts(values, locale) ?? [];
  const keys = values.map((value, index) => {
    const key = written[index] ? +written[index] : value instanceof Date ? +value : value;
    const isNumber = ['number', 'bigint', 'boolean'].includes(typeof key);
    (isEmpty(key) ? empties : isNumber ? numbers : texts).push(index);
    return isNumber ? key : String(key);
  });
  const sign = direction === 'descending' ? -1 : 1;
  const { compare } = collators(locale);
  const amounts = keys as number[];
  const words = keys as string[];
  numbers.sort((a, b) =>
    amounts[a]! < amounts[b]!
      ? -sign
      : amounts[a]! > amounts[b]!
        ? sign
        : sign * compareLong(written[a], written[b]),
  );
  texts.sort((a, b) => (words[a] === words[b] ? 0 : sign * compare(words[a]!, words[b]!)));
  return sign > 0 ? numbers.concat(texts, empties) : texts.concat(numbers, empties);
}
