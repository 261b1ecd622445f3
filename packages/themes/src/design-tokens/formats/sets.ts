import { tokensOf } from '../groups.js';
import {
  entriesOf,
  field,
  itemsOf,
  type Json,
  LIMITS,
  loose,
  quote,
  refuse,
  textIn,
} from '../json.js';
import type { Notes } from '../notes.js';
import { type Axis, joinSources, schemeOf, type Source } from './source.js';

/** A set of Tokens Studio or Penpot, or any one file of several. */
export interface TokenSet {
  readonly name: string;
  readonly tree: Json;
}

const VARIANT = /contrast|dimmed|colou?r.?blind|[a-z]anopia|\bhc\b/i;

const namesOf = (list: unknown): string[] => itemsOf(list).map((each) => loose(textIn(each)));

/** Finds a set as `$themes` names it, which is without the folder that the export was put in. */
function finder(sets: readonly TokenSet[]): (name: string) => TokenSet | undefined {
  const known = new Map<string, TokenSet>();
  for (const set of sets) known.set(loose(set.name), set);
  for (const set of sets) {
    const names = loose(set.name).split('/');
    for (let from = 1; from < Math.min(names.length, 32); from++) {
      const tail = names.slice(from).join('/');
      if (!known.has(tail)) known.set(tail, set);
    }
  }
  const bare = new Map(
    sets.filter(({ name }) => !name.includes('/')).map((set) => [loose(set.name), set]),
  );
  // Files that were picked one by one have lost their folders.
  return (name) => known.get(loose(name)) ?? bare.get(loose(name).split('/').at(-1)!);
}

/** Sets that `$themes` does not speak of. One with "light" or "dark" in its name is for that scheme. */
function byNames(sets: readonly TokenSet[]): Source {
  const contextOf = ({ name }: TokenSet): string | undefined => {
    const part = name.split('/').findLast((each) => schemeOf(each) ?? VARIANT.test(each));
    return part && VARIANT.test(part) ? part : part && schemeOf(part);
  };
  const named = new Set(sets.flatMap((set) => contextOf(set) ?? []));
  const isAlone = named.size === 1 && (named.has('light') || sets.every(contextOf));
  if (!named.size || isAlone) return { axes: [], layers: () => sets.map(({ tree }) => tree) };
  const axis = { name: 'theme', contexts: [...new Set(['light', ...named])], usual: 'light' };
  return {
    axes: [axis],
    layers(choice) {
      const context = choice.get(axis)!;
      const having = (name?: string): Json[] =>
        sets.filter((set) => contextOf(set) === name).map(({ tree }) => tree);
      // A scheme's own values win, wherever its name sorts.
      const own = [...new Set([schemeOf(context) ?? 'light', context])].flatMap(having);
      return [...having(undefined), ...own];
    },
  };
}

/** Figma writes a file for each mode of a collection, and each has the same tokens. */
function byModeNames(sets: readonly TokenSet[]): [Source[], rest: TokenSet[]] {
  const modeOf = ({ tree }: TokenSet): string =>
    textIn(field(tree.$extensions, 'com.figma.modeName'));
  const collections = new Map<string, TokenSet[]>();
  for (const set of sets.filter(modeOf)) {
    const key = [...tokensOf(set.tree).keys()].sort().join();
    collections.set(key, [...(collections.get(key) ?? []), set]);
  }
  const rivals = [...collections.values()].filter((modes) => modes.length > 1);
  const sources = rivals.map((modes): Source => {
    const axis = { name: 'mode', contexts: modes.map(modeOf), needsUsual: true };
    const layers: Source['layers'] = (choice) =>
      modes.filter((set) => modeOf(set) === choice.get(axis)).map(({ tree }) => tree);
    return { axes: [axis], layers };
  });
  const taken = new Set(rivals.flat());
  return [sources, sets.filter((set) => !taken.has(set))];
}

/** Says so where only the order of two files decides between their tokens. */
function noteOverlaps(sets: readonly TokenSet[], notes: Notes): void {
  const owners = new Map<string, string>();
  for (const { name, tree } of sets.filter(
    (set) => !schemeOf(set.name) && !VARIANT.test(set.name),
  )) {
    const keys = [...tokensOf(tree).keys()];
    const twice = keys.find((key) => owners.has(key));
    if (twice !== undefined) {
      const problem = `${quote(owners.get(twice))} and ${quote(name)} both have this`;
      notes.warn([twice], `${problem}, and the later one wins. Give them in the order you want.`);
    }
    for (const key of keys) owners.set(key, name);
  }
}

/** Sets in the order of `$metadata`, switched by `$themes`. Either may be missing. */
export function fromSets(
  given: readonly TokenSet[],
  themes: unknown,
  metadata: unknown,
  notes: Notes,
): Source {
  if (Math.max(given.length, itemsOf(themes).length) > LIMITS.files) {
    refuse([], `There are more sets or themes than the limit of ${LIMITS.files}. Export fewer.`);
  }
  const find = finder(given);
  const listed = (name: string): TokenSet[] =>
    itemsOf(field(metadata, name)).flatMap((each) => find(textIn(each)) ?? []);
  const [order, active] = [listed('tokenSetOrder'), new Set(listed('activeSets'))];
  const ordered = new Set(order);
  const sets = [...given.filter((set) => !ordered.has(set)), ...ordered];

  const groups = new Map<string, Map<string, Map<TokenSet, string>>>();
  for (const theme of itemsOf(themes)) {
    const [group, name] = [textIn(field(theme, 'group')) || 'theme', textIn(field(theme, 'name'))];
    const uses = new Map<TokenSet, string>();
    for (const [setName, status] of entriesOf(field(theme, 'selectedTokenSets'))) {
      const [set, use] = [find(setName), loose(textIn(status))];
      if (use === 'disabled') continue;
      if (set) uses.set(set, use);
      else notes.warn(['$themes'], `The set ${quote(setName)} is missing. Give its file too.`);
    }
    groups.set(group, (groups.get(group) ?? new Map()).set(name, uses));
  }
  const activeThemes = new Set(namesOf(field(metadata, 'activeThemes')));
  const axes = [...groups].map(([name, own]): Axis => {
    const isActive = (each: string): boolean =>
      [`${name}/${each}`, `/${each}`, each].some((path) => activeThemes.has(loose(path)));
    const contexts = [...own.keys()];
    return { name, contexts, usual: contexts.find(isActive), needsUsual: true };
  });

  const used = new Set(
    [...groups.values()].flatMap((own) => [...own.values()].flatMap((uses) => [...uses.keys()])),
  );
  const free = sets.filter((set) => !used.has(set));
  const [modes, rest] = byModeNames([
    ...free.filter((set) => !active.has(set)),
    ...free.filter((set) => active.has(set)),
  ]);
  if (!order.length && !axes.length) noteOverlaps(rest, notes);
  const themed: Source = {
    axes,
    layers(choice) {
      const chosen = axes.map((axis) => groups.get(axis.name)!.get(choice.get(axis)!)!);
      const having = (use: string): TokenSet[] =>
        sets.filter((set) => chosen.some((uses) => (uses.get(set) ?? '') === use));
      // A source set only lends its tokens to aliases, so an enabled one wins over it.
      return [...new Set([...having('enabled').reverse(), ...having('source').reverse()])]
        .reverse()
        .map(({ tree }) => tree);
    },
  };
  return joinSources([byNames(rest), ...modes, themed]);
}
