import type { Tokens } from '@tansy/elements';
import type { OptionalNames } from '../optional-tokens.js';
import { contrast, over, type Color } from './color.js';

/** The name of a colour token. */
export type ColorName = keyof Tokens['color'];

/** The name of a colour token that every theme has. */
export type CoreColor = Exclude<ColorName, OptionalNames['color']>;

/** A WCAG level. Text needs 4.5:1 for AA and 7:1 for AAA; controls need 3:1 for both. */
export type ContrastLevel = 'AA' | 'AAA';

/** The colours of one scheme, without those that cannot be computed. */
export type Palette = Partial<Record<ColorName, Color>>;

/** Two colours that widgets put one on the other, and the ratio that they need. */
export interface Pair {
  readonly foreground: ColorName;
  readonly background: ColorName;
  readonly needed: number;
}

/** What everything else is painted on. */
export const SURFACES: readonly ColorName[] = ['canvas', 'surface', 'raised', 'sunken'];

/** Each has a solid fill with the text on it, a soft fill, and a colour for text. */
export const TONES = ['accent', 'neutral', 'success', 'warning', 'danger'] as const;

/** One of the tones. */
export type Tone = (typeof TONES)[number];

/** The colour of text on a tone's solid fill. */
export const onToneOf = (tone: Tone): ColorName =>
  `on${tone[0]!.toUpperCase()}${tone.slice(1)}` as ColorName;

const cross = (tops: readonly ColorName[], unders: readonly ColorName[], needed: number): Pair[] =>
  tops.flatMap((foreground) => unders.map((background) => ({ foreground, background, needed })));

/** The ratio that text needs. */
export const textRatio = (level: ContrastLevel): number => (level === 'AAA' ? 7 : 4.5);

/** The pairs of the optional tokens. A theme answers for those of which it sets a token. */
export function optionalPairsAt(level: ContrastLevel): Pair[] {
  const text = textRatio(level);
  const charts = ([1, 2, 3, 4, 5, 6, 7, 8] as const).map((step) => `chart${step}` as const);
  return [
    ...cross(['text', 'textMuted'], ['field', 'infoSoft'], text),
    ...cross(['infoText'], [...SURFACES, 'infoSoft'], text),
    ...cross(['infoText', 'text'], ['infoSoftHover'], text),
    ...cross(['onInfo'], ['info', 'infoHover'], text),
    ...cross(charts, SURFACES, 3),
  ];
}

/** Every pair that every theme answers for. Fills come before the text that is put on them. */
export function pairsAt(level: ContrastLevel): Pair[] {
  const text = textRatio(level);
  const grounds = [...SURFACES, ...TONES.map((tone) => `${tone}Soft` as const)];
  return [
    ...cross(['borderStrong', 'focus', 'accent', 'danger'], SURFACES, 3),
    ...cross(['text', 'textMuted'], grounds, text),
    ...cross(['textMuted'], ['neutralSoftHover', 'accentSoftHover'], text),
    ...TONES.flatMap((tone) => [
      ...cross([`${tone}Text`], grounds, text),
      ...cross([`${tone}Text`, 'text'], [`${tone}SoftHover`], text),
      ...cross([onToneOf(tone)], [tone, `${tone}Hover`], text),
    ]),
  ];
}

/** The opaque colours that a background can come to: a surface is on the canvas, a fill on any surface. */
function groundsOf(name: ColorName, palette: Palette): (Color | undefined)[] {
  const color = palette[name];
  if (!color || color.alpha === 1) return [color];
  if (name === 'canvas') return [undefined];
  const beneath = SURFACES.includes(name) ? (['canvas'] as const) : SURFACES;
  return beneath
    .flatMap((each) => groundsOf(each, palette))
    .map((ground) => ground && over(color, ground));
}

/** A pair's ratio at its worst, if it can be computed. */
export function ratioOf({ foreground, background }: Pair, palette: Palette): number | undefined {
  const top = palette[foreground];
  const grounds = groundsOf(background, palette);
  if (!top || grounds.includes(undefined)) return undefined;
  return Math.min(...grounds.map((ground) => contrast(top, ground!)));
}

/** Whether none of the pairs is known to lack contrast. */
export function noneFails(pairs: readonly Pair[], palette: Palette): boolean {
  return pairs.every((pair) => (ratioOf(pair, palette) ?? Infinity) >= pair.needed);
}
