import { tokenProperty, tokenText, type TokenValue } from '@tansy/elements/internal';
import { interpolateWithPremultipliedAlpha, type Color as AnyColor } from 'culori/fn';
import { customProperty, flatten } from '../custom-tokens.js';
import type { CustomTokens, ThemeTokens } from '../theme.js';
import { parseColor, shown, type Color } from './color.js';
import type { ColorName, Palette } from './pairs.js';

/** The two schemes, in the order of a pair of colours. */
export const SIDES = ['light', 'dark'] as const;

/** One of the two schemes. */
export type Side = (typeof SIDES)[number];

/** Gives the colour of CSS text, or nothing if only a page could tell. */
export type Resolver = (text: string) => AnyColor | undefined;

// Ends cycles of references, and mixes that branch without end.
const MOST_STEPS = 200;
const MIX_SPACES = {
  srgb: 'rgb',
  'srgb-linear': 'lrgb',
  hsl: 'hsl',
  lab: 'lab',
  lch: 'lch',
  oklab: 'oklab',
  oklch: 'oklch',
} as const;

/** The items of a CSS list, split at the commas that are in no bracket. */
export function splitArguments(text: string): string[] {
  const found = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (character === ',' && depth === 0) found.push('');
    else found[found.length - 1] += character;
  }
  return found.map((each) => each.trim());
}

function mix([method = '', ...stops]: string[], resolve: Resolver): AnyColor | undefined {
  const space = Object.entries(MIX_SPACES).find(([name]) => method === `in ${name}`)?.[1];
  if (!space || stops.length !== 2) return undefined;
  const [one, two] = stops.map((stop) => {
    const share = /^[\d.]+%|(?<=[\s)])[\d.]+%$/;
    return { color: resolve(stop.replace(share, '')), share: share.exec(stop)?.[0] };
  });
  if (!one?.color || !two?.color) return undefined;
  const first = one.share ? parseFloat(one.share) : 100 - parseFloat(two.share ?? '50');
  const total = two.share ? first + parseFloat(two.share) : 100;
  if (!(total > 0) || first < 0 || first > 100) return undefined;
  const mixed = interpolateWithPremultipliedAlpha([one.color, two.color], space)(1 - first / total);
  return { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(1, total / 100) };
}

/** Resolves colours as a page would that has these tokens, in one scheme. */
export function resolverFor(
  colors: ThemeTokens['color'],
  custom: CustomTokens,
  side: Side,
  variables: Iterable<readonly [string, string]> = [],
): Resolver {
  const properties = new Map<string, TokenValue>([
    ...Object.entries(colors).map(
      ([name, value]) => [tokenProperty('color', name), value] as const,
    ),
    ...flatten(custom).map(([path, value]) => [customProperty(path), value] as const),
    ...variables,
  ]);
  let steps = 0;
  const resolve: Resolver = (text) => {
    if (++steps > MOST_STEPS) return undefined;
    const [, name, inside] = /^(var|light-dark|color-mix)\((.*)\)$/is.exec(text.trim()) ?? [];
    if (!name) return parseColor(text.trim());
    const values = splitArguments(inside!);
    if (/mix/i.test(name)) return mix(values, resolve);
    if (/dark/i.test(name)) {
      return values.length === 2 ? resolve(values[SIDES.indexOf(side)]!) : undefined;
    }
    // A fallback is no answer for a property of the page's, which may well be set.
    const value = properties.get(values[0]!);
    return value ? resolve(tokenText(value)) : undefined;
  };
  return (text) => {
    steps = 0;
    return resolve(text);
  };
}

/** The colour tokens that can be computed. */
export function paletteOf(colors: ThemeTokens['color'], resolve: Resolver): Palette {
  const palette: Palette = {};
  for (const [name, value] of Object.entries(colors)) {
    const color = resolve(tokenText(value));
    if (color) palette[name as ColorName] = shown(color);
  }
  return palette;
}

/** A token's text in one scheme. */
export function sideOf(value: TokenValue, side: Side): string {
  return typeof value === 'string' ? value : value[side === 'light' ? 0 : 1];
}

/** The colour of CSS text that refers to no token, if it has one. */
export function literalColor(text: string): Color | undefined {
  const color = resolverFor({} as ThemeTokens['color'], {}, 'light')(text);
  return color && shown(color);
}
