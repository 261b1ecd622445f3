import { wordsIn } from '../formats/source.js';

/** For each word of the table of names, the others that mean the same. */
const SYNONYMS: Record<string, string> = {
  bg: 'background backgrounds fill fills',
  fg: 'foreground foregrounds text texts content ink copy',
  border: 'borders stroke strokes',
  surface: 'surfaces',
  hover: 'hovered',
  focus: 'focused',
  button: 'btn buttons',
  subtle: 'subdued subtler weak soft',
  strong: 'emphasis emphasized bold solid filled',
  error: 'errors',
  warning: 'warn',
  link: 'links',
  radius: 'radii radiuses rounded rounding corner corners',
  font: 'fonts family families typeface',
  weight: 'weights',
  height: 'heights',
  shadow: 'shadows elevation',
  opacity: 'opacities',
  mono: 'monospace code',
  small: 'sm s',
  medium: 'md m',
  large: 'lg l',
  gray: 'grey grays greys neutral neutrals',
  hue: 'red orange amber yellow lime green emerald teal cyan sky blue navy indigo violet purple fuchsia magenta pink rose coral gold mint',
};

/** Words that say nothing about a token's use. */
const NOISE =
  'color colors colour colours palette palettes theme themes token tokens semantic semantics global ' +
  'core sys system ref root alias aliases foundation foundations primitive primitives mode scheme ' +
  'schemes status feedback functional intent support extended typography shape effects variables';

/** Words that say "the usual one". A name is tried with them, and then without. */
const USUAL = 'default base main normal regular rest idle enabled';

let known: [synonyms: Map<string, string>, noise: Set<string>, usual: Set<string>] | undefined;

function lists(): NonNullable<typeof known> {
  const pairs = (): [string, string][] =>
    Object.entries(SYNONYMS).flatMap(([word, others]) =>
      others.split(' ').map((other): [string, string] => [other, word]),
    );
  return (known ??= [new Map(pairs()), new Set(NOISE.split(' ')), new Set(USUAL.split(' '))]);
}

/** Whether a word only says "the usual one". */
export const isUsual = (word: string): boolean => lists()[2].has(word);

/** A word such as `onprimary` as the words that it is made of, if it is made of known ones. */
function split(word: string, isKnown: (word: string) => boolean): string[] | undefined {
  if (isKnown(word)) return [word];
  for (let end = word.length - 2; end >= 2 && word.length < 32; end--) {
    const rest = isKnown(word.slice(0, end)) && split(word.slice(end), isKnown);
    if (rest) return [word.slice(0, end), ...rest];
  }
  return undefined;
}

/** The words of a name that say something, each in the table's spelling. `vocabulary` has the table's. */
export function plainWords(name: string, vocabulary?: ReadonlySet<string>): string[] {
  const [synonyms, noise, usual] = lists();
  const isKnown = (word: string): boolean =>
    !!vocabulary?.has(word) || synonyms.has(word) || noise.has(word) || usual.has(word);
  return wordsIn(name)
    .flatMap((word) => (vocabulary && split(word, isKnown)) ?? [word])
    .filter((word) => !noise.has(word))
    .map((word) => synonyms.get(word) ?? word)
    .filter((word, index, all) => word !== all[index - 1]);
}
