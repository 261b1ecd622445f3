import { fold, foldAll } from '../base/fold.js';

type Labelled = { readonly label: string; readonly disabled?: boolean | undefined };

/** What a search found. */
export interface Matches<Item> {
  /** In the order in which they were given. */
  readonly items: readonly Item[];
  /** Those whose whole label was typed: the closest in spelling, and of those the enabled, if any are. */
  readonly named?: readonly Item[];
  /** The first of those. */
  readonly exact?: Item | undefined;
  /** The likeliest that is enabled: that one, or else the first that starts with the text. */
  readonly best?: Item | undefined;
}

const folded = new WeakMap<object, string[]>();

/** The labels as a search sees them, worked out once for each list. */
export function foldedLabels(all: readonly Labelled[]): readonly string[] {
  if (!folded.has(all)) folded.set(all, foldAll(all.map((item) => item.label)));
  return folded.get(all)!;
}

/** The items whose labels hold every word of `query`, whatever their case and accents. */
export function match<Item extends Labelled>(all: readonly Item[], query: string): Matches<Item> {
  const typed = query.trim();
  const text = fold(typed);
  if (!text) return { items: all };
  const labels = foldedLabels(all);
  const [first, ...rest] = new Set(text.split(/\s+/));
  const items: Item[] = [];
  let named: Item[] = [];
  let starts: Item | undefined;
  for (let index = 0; index < labels.length; index++) {
    const label = labels[index]!;
    if (!label.includes(first!) || (rest.length && !holdsAll(label, rest))) continue;
    const item = all[index]!;
    items.push(item);
    if (label === text) named.push(item);
    if (!starts && !item.disabled && label.startsWith(text)) starts = item;
  }
  const prefer = (isBetter: (item: Item) => boolean): void => {
    if (named.some(isBetter)) named = named.filter(isBetter);
  };
  // Of "resume" and "résumé", the one that was typed.
  prefer((item) => item.label.toLowerCase() === typed.toLowerCase());
  prefer((item) => item.label === typed);
  prefer((item) => !item.disabled);
  const [exact] = named;
  return { items, named, exact, best: exact && !exact.disabled ? exact : starts };
}

function holdsAll(label: string, words: string[]): boolean {
  return words.every((word) => label.includes(word));
}
