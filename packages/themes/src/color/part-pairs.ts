// Which colours a theme's shared parts put one on the other.
import { defaultTokens, type Family, tokenProperty } from '@tansy/elements/internal';
import { FAMILIES, type SharedParts } from '../theme.js';
import { type ColorName, onToneOf, SURFACES, type Tone, TONES } from './pairs.js';
import { edgeIn, fillIn, lastOf, ringIn } from './part-colors.js';
import {
  allows,
  type Declaration,
  declarationsIn,
  isByLook,
  isExempt,
  isOwn,
} from './style-rules.js';

/** A colour of a part, as CSS, and the token that the widget would have in its place. */
export interface Paint {
  readonly text: string;
  readonly token: ColorName;
}

/** Text on its fill, or an edge on what is around it. */
export interface PartPair {
  readonly part: Family;
  /** The selectors and queries under which it shows. */
  readonly state: string;
  readonly isText: boolean;
  /** An edge may have several colours, of which one has to stand out. */
  readonly tops: readonly Paint[];
  /** The background, then what shows through it. */
  readonly layers: readonly Paint[];
  /** The custom properties of the tone, and those that the part sets. */
  readonly variables: ReadonlyMap<string, string>;
}

/** How a widget colours a part. With no `fill`, it shows what is around it. */
interface Look {
  readonly inks: readonly ColorName[];
  readonly fill?: ColorName | undefined;
  readonly tone?: Tone;
  readonly variant?: string | undefined;
}

const LOOKS: Partial<Record<Family, Look>> = {
  surface: { inks: ['text', 'textMuted'], fill: 'surface' },
  popup: { inks: ['text', 'textMuted'], fill: 'raised' },
  option: { inks: ['text'], fill: 'raised' },
  fieldBox: { inks: ['text', 'textMuted'], fill: 'field' },
  fieldInput: { inks: ['text'], fill: 'field' },
  fieldHint: { inks: ['textMuted'] },
  fieldError: { inks: ['dangerText'] },
  iconButton: { inks: ['textMuted'] },
  toggle: { inks: [] },
  focusRing: { inks: [] },
};
const HOLDERS: Partial<Record<Family, Family>> = {
  fieldInput: 'fieldBox',
  fieldLabel: 'fieldBox',
  option: 'popup',
};

const reference = (name: ColorName): string => `var(${tokenProperty('color', name)})`;
const paintOf = (token: ColorName): Paint => ({ text: reference(token), token });

/** The token that CSS text refers to and is no more than, if any. */
export function tokenIn(text: string, variables: PartPair['variables']): ColorName | undefined {
  const propertyIn = (value: string): string => /^var\((--[\w-]+)/.exec(value)?.[1] ?? '';
  const own = propertyIn(text);
  const property = variables.has(own) ? propertyIn(variables.get(own)!) : own;
  const names = Object.keys(defaultTokens.color) as ColorName[];
  return variables.has(property)
    ? undefined
    : names.find((name) => tokenProperty('color', name) === property);
}

function toneVariables(tone: Tone): [string, string][] {
  const names: Record<string, ColorName> = {
    solid: tone,
    'solid-hover': `${tone}Hover`,
    'on-solid': onToneOf(tone),
    soft: `${tone}Soft`,
    'soft-hover': `${tone}SoftHover`,
    text: `${tone}Text`,
  };
  return Object.entries(names).map(([key, name]) => [`--tansy-tone-${key}`, reference(name)]);
}

function looksOf(part: Family, tones: readonly Tone[]): Look[] {
  if (part !== 'button' && part !== 'chip')
    return tones.map((tone) => ({ inks: ['text'], ...LOOKS[part], tone }));
  return tones.flatMap((tone): Look[] => [
    { tone, variant: 'solid', inks: [onToneOf(tone)], fill: tone },
    { tone, variant: 'soft', inks: [`${tone}Text`], fill: `${tone}Soft` },
    ...['outline', 'ghost', undefined].map((variant) => ({
      tone,
      variant,
      inks: [`${tone}Text` as const],
    })),
  ]);
}

function pairsIn(
  shared: SharedParts,
  part: Family,
  look: Look,
  list: readonly Declaration[],
): Omit<PartPair, 'part' | 'state'>[] {
  const atRest = (other: Family | undefined): Declaration[] =>
    other && shared[other]
      ? declarationsIn(shared[other]).filter(({ within }) => !within.length)
      : [];
  const own = list.filter(({ within }) => within.every(isOwn));
  const variables = new Map([
    ...toneVariables(look.tone ?? 'neutral'),
    ...list
      .filter(({ property }) => property.startsWith('--'))
      .map(({ property, value }) => [property, value] as const),
  ]);
  const [ink, fill] = [lastOf(list, /^color$/), fillIn(list)];
  const held = look.fill && fillIn(atRest(HOLDERS[part]));
  const typed = part === 'fieldBox' ? lastOf(atRest('fieldInput'), /^color$/) : undefined;
  const inks = look.inks.map((token, index) => ({
    token,
    text: (!index && (typed ?? ink)) || reference(token),
  }));
  // A colour that the part sets is that of all its text, but for a field's placeholder.
  if (ink && part !== 'fieldBox') inks.splice(1);
  const isPainted = ink ?? fill ?? lastOf(list, /^--tansy-(color|tone)-/);
  const rings =
    part === 'focusRing'
      ? ringIn(own)
      : own.some(({ within }) => /:focus/.test(within.join()))
        ? edgeIn(own, 'outline')
        : [];
  const borders = part === 'fieldBox' || part === 'toggle' ? edgeIn(own, 'border') : [];
  const edges = (
    [
      [rings, 'focus'],
      [borders, 'borderStrong'],
    ] as const
  ).map(([texts = [], token]) =>
    texts.map((text) => ({
      token,
      text: /^currentcolor$/i.test(text) ? (inks[0]?.text ?? ink ?? text) : text,
    })),
  );
  return SURFACES.flatMap((surface) => {
    const around = [paintOf(surface), paintOf('canvas')];
    const token = look.fill ?? surface;
    const usual = { token, text: held ?? reference(token) };
    // A part's fill replaces the widget's, but for one that lies in a box of another part's.
    const layers = fill
      ? [{ token, text: fill }, ...(HOLDERS[part] ? [usual] : []), ...around]
      : [usual, ...around];
    return [
      ...(isPainted ? inks : []).map((top) => ({ isText: true, tops: [top], layers, variables })),
      ...edges
        .filter((tops) => tops.length)
        .map((tops) => ({ isText: false, tops, layers: around, variables })),
    ];
  });
}

const COLORED = /^(color$|background|border|outline|box-shadow|--)/;

/** The pairs that shared parts make, in each of their states, variants and tones. Some come more than once. */
export function partPairs(shared: SharedParts): PartPair[] {
  return FAMILIES.flatMap((part) => {
    const written = shared[part] ? declarationsIn(shared[part]) : [];
    const floats = part === 'fieldLabel' && lastOf(written, /^position$/) === 'absolute';
    const all = written.filter(
      ({ property, within }) => COLORED.test(property) && !within.some(isExempt),
    );
    // What is not the part may be a decoration, so it counts only if it is given a colour for text.
    const telling = all.filter(
      ({ within, property }) => within.every(isOwn) || property === 'color',
    );
    const states = new Map(telling.map(({ within }) => [within.join(' '), within]));
    const isToned =
      /^(button|chip)$/.test(part) ||
      all.some(({ value, within }) => /-tone\b/.test(value + within.join()));
    const tones = isToned ? [...TONES, 'info' as Tone] : (['neutral'] as const);
    const looks = looksOf(part, tones).flatMap((look): Look[] =>
      floats ? [look, { ...look, fill: 'field' }] : [look],
    );
    return [...states].flatMap(([state, path]) =>
      looks.flatMap((look) => {
        const fits = (prelude: string): boolean =>
          allows(prelude, 'variant', look.variant) && allows(prelude, 'tone', look.tone);
        if (!path.every(fits)) return [];
        const list = all.filter(({ within }) =>
          within.every((each) => path.includes(each) || (isByLook(each) && fits(each))),
        );
        return pairsIn(shared, part, look, list).map((pair) => ({ part, state, ...pair }));
      }),
    );
  });
}
