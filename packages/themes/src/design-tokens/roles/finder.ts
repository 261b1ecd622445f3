import { schemeOfWord } from '../formats/source.js';
import { isObject } from '../json.js';
import type { Pair } from '../values/token-values.js';
import { NARROW, NEUTRAL_NAMES, OTHER_NAMES, TONE_NAMES, TONE_PART_NAMES } from './names.js';
import { isUsual, plainWords } from './words.js';

/** A token whose path ends in a name of the table. */
export interface Match {
  /** Its path, or two where the file has it under both "light" and "dark". */
  readonly keys: readonly [light: string, dark: string];
  /** Lower is likelier. */
  readonly cost: number;
  /** Its number, if it matched as a step of a scale. */
  readonly step?: number;
  /** Whether its whole path is the role's plainest name, so that an unusual value is still meant. */
  readonly isSure?: boolean;
  /** Whether its two paths end in "light" and "dark", which may be shades. */
  readonly mayBeShades?: boolean;
}

/** Gives the tokens that have one of some names, the likeliest first. */
export type Finder = (names: readonly string[], tone?: string) => Match[];

const COST = {
  firstPrefix: 4,
  nextPrefix: 40,
  twin: 3,
  step: 2,
  semantic: -12,
  button: 30,
  plainName: -2,
};
const PLAINEST = /^(canvas|(body |page )?bg|fg|border|(border )?radius|primary|brand( primary)?)$/;
const MOST_WORDS = 12;
/** So that a file with thousands of like names cannot make the search slow. */
const MOST_MATCHES = 60;

/** Every run of words that a name of the table stands for. */
export function expand(name: string, tone = ''): string[] {
  const runs = name.split(' ').reduce(
    (starts, word) => {
      const options = [...word.replace('?', '').split('|'), ...(word.endsWith('?') ? [''] : [])];
      return starts.flatMap((start) => options.map((option) => `${start} ${option}`));
    },
    [''],
  );
  return runs.map((run) => run.replaceAll('$', tone).trim().replace(/ +/g, ' '));
}

/** Words of the table that may also start a path, as a library's prefix or a collection's name. */
const HARMLESS = /^(medium|small|large|app|site|ui|p|b|base|\d+)$/;

/** Indexes the tokens by how their paths end. */
export function finderFor(pairs: ReadonlyMap<string, Pair>): Finder {
  const table = [NEUTRAL_NAMES, TONE_NAMES, TONE_PART_NAMES, OTHER_NAMES].flatMap((each) =>
    Object.values(each),
  );
  const vocabulary = new Set(`${table.flat().join(' ')} ${NARROW} dark`.match(/[a-z]{2,}/g));
  const index = new Map<string, Match[]>();

  const wordsOf = (name: string): string[] => plainWords(name.slice(0, 200), vocabulary);
  const named = new Map([...pairs.keys()].map((key) => [key, wordsOf(key)]));
  const starts = new Map<string, number>();
  for (const words of named.values()) {
    for (const end of [2, 3, 4]) {
      const start = words.slice(0, end).join(' ');
      if (end < words.length) starts.set(start, (starts.get(start) ?? 0) + 1);
    }
  }

  function add(words: string[], match: Match): void {
    let { cost } = match;
    const [top, ...inner] = match.keys[0].split('.');
    const inTop = inner.length ? wordsOf(top!).length : 1;
    // Other words before the name are a component's, as in `acme-quote-border`.
    const isPrefix = (end: number): boolean =>
      end <= Math.max(1, inTop) ||
      (starts.get(words.slice(0, end).join(' ')) ?? 0) * 4 >= pairs.size;
    for (const [from, word] of words.entries()) {
      if (!isPrefix(from)) return;
      const tail = words.slice(from).join(' ');
      const runs: [string, Match][] = [
        [tail, { ...match, cost, isSure: !from && !match.mayBeShades }],
      ];
      const step = /\d+$/.exec(tail)?.[0];
      if (step)
        runs.push([
          tail.replace(/\d+$/, '#'),
          { ...match, cost: cost + COST.step, step: Number(step) },
        ]);
      for (const [run, each] of runs) {
        if (!index.has(run)) index.set(run, []);
        index.get(run)!.push(each);
      }
      if (vocabulary.has(word) && !HARMLESS.test(word) && !isUsual(word)) return;
      cost += from ? COST.nextPrefix : COST.firstPrefix;
    }
  }

  function addAll(words: string[], match: Match): void {
    add(words, match);
    const fewer = words.filter((word) => !isUsual(word));
    if (fewer.length < words.length) add(fewer, match);
  }

  const twins = new Map<string, { light?: string; dark?: string }>();
  const bases = new Map<string, string>();
  const gist = (words: string[]): string => words.filter((word) => !isUsual(word)).join(' ');
  let hasSchemes = false;
  for (const [key, [light, dark]] of pairs) {
    const words = named.get(key)!;
    if (light.node.$aside || words.length > MOST_WORDS) continue;
    const { $value } = light.node;
    // One that follows the scheme or stands for another is for use, and not raw material.
    const differs = JSON.stringify(light.value) !== JSON.stringify(dark.value);
    const isSemantic = differs || (typeof $value === 'string' && $value.includes('{'));
    const cost = (isSemantic ? COST.semantic : 0) + (words.includes('button') ? COST.button : 0);
    hasSchemes ||= differs;
    addAll(words, { keys: [key, key], cost });
    // A style of text may have the only font in the file.
    for (const name of isObject(light.value) ? ['fontFamily', 'lineHeight'] : []) {
      const keys = [`${key}.${name}`, `${key}.${name}`] as const;
      if (name in (light.value as object))
        addAll([...words, ...plainWords(name)], { keys, cost: 20 });
    }
    const at = words.findIndex(schemeOfWord);
    if (at < 0 && !bases.has(gist(words))) bases.set(gist(words), key);
    if (at < 0) continue;
    // A last "light" may be a shade, as in `primary.light` beside `primary.main`.
    const rest = `${at === words.length - 1 ? '!' : ''}${words.filter((_, each) => each !== at).join(' ')}`;
    twins.set(rest, { [schemeOfWord(words[at]!)!]: key, ...twins.get(rest) });
  }
  // In a file that has its schemes another way, "light" and "dark" are colours, as in Bootstrap.
  for (const [rest, { light, dark }] of hasSchemes ? [] : twins) {
    const isShade = rest.startsWith('!');
    // A group called "dark" may hold only what differs from the tokens outside it.
    const isGroup = dark
      ?.split('.')
      .slice(0, -1)
      .some((name) => schemeOfWord(name.toLowerCase()));
    const isOver = isGroup && schemeOfWord(named.get(dark!)![0]!);
    const day = light ?? (isOver ? bases.get(gist(rest.split(' '))) : undefined);
    const first = day ?? (isShade ? undefined : dark);
    if (!first || (isShade && !dark)) continue;
    const cost = isShade ? COST.twin : COST.semantic;
    addAll(rest.replace('!', '').split(' '), {
      keys: [first, dark ?? first],
      cost: day ? cost : 100,
      mayBeShades: isShade,
    });
  }

  return (names, tone) =>
    names
      .flatMap((name, rank) =>
        expand(name, tone).flatMap((run, place) =>
          (index.get(run) ?? []).map((match) => ({
            ...match,
            isSure: !!match.isSure && PLAINEST.test(run),
            cost: match.cost + rank + place / 100 + (!rank && tone ? COST.plainName : 0),
          })),
        ),
      )
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_MATCHES);
}
