import { show } from '@tansy/html/internal';
import { checkTheme, type CustomTokens, type Theme } from '../theme.js';
import { hex, nearest, shadeOf, type Color } from './color.js';
import {
  noneFails,
  pairsAt,
  ratioOf,
  SURFACES,
  type ColorName,
  type ContrastLevel,
  type Pair,
  type Palette,
} from './pairs.js';
import { paletteOf, resolverFor, sideOf, SIDES } from './resolve.js';

/** Options of {@link auditTheme}. */
export interface AuditOptions {
  /** By default `AA`. */
  level?: ContrastLevel | undefined;
  /** Lists the pairs that pass too. */
  all?: boolean | undefined;
}

/** A colour token in one scheme. `color` is hex, or the token's text if that cannot be computed. */
interface TokenColor {
  readonly token: ColorName;
  readonly color: string;
}

/** One colour on another, in one scheme. */
export type ContrastCheck = {
  readonly scheme: 'light' | 'dark';
  readonly foreground: TokenColor;
  readonly background: TokenColor;
  readonly needed: number;
} & (
  | { readonly status: 'pass'; readonly ratio: number }
  | {
      readonly status: 'fail';
      /** Rounded down to two decimals, so that it never seems to reach `needed`. */
      readonly ratio: number;
      /** The nearest colour that passes. `value` is the token with it, and with the other scheme as it was. */
      readonly fix: TokenColor & { readonly value: readonly [light: string, dark: string] };
    }
  | { readonly status: 'unknown'; readonly ratio?: undefined; readonly reason: string }
);

type Change = readonly [token: ColorName, color: Color];

function change(name: ColorName, pairs: Pair[], palette: Palette): Change | undefined {
  const old = palette[name]!;
  const passes = (color: Color): boolean => noneFails(pairs, { ...palette, [name]: color });
  // An alpha that hex can hold, so that the colour tried is the colour offered.
  const alpha = Math.round(old.alpha * 255) / 255;
  const color =
    (alpha < 1 && nearest(shadeOf(old), passes, alpha)) || nearest(shadeOf(old), passes);
  return color && [name, color];
}

/** Prefers a change that settles all of a token's pairs, then one that breaks none. */
function fixFor(pair: Pair, pairs: Pair[], palette: Palette): Change {
  const { foreground, background } = pair;
  // White on a fill that is a little too light wants a darker fill, not black text.
  const names = foreground.startsWith('on') ? [background, foreground] : [foreground];
  const distance = ([name, color]: Change): number =>
    Math.abs(shadeOf(color).l - shadeOf(palette[name]!).l);
  const best = (among: ColorName[], keeps: (other: Pair) => boolean): Change | undefined =>
    among
      .map((name) => {
        const own = pairs.filter((each) => [each.foreground, each.background].includes(name));
        return change(name, [pair, ...own.filter(keeps)], palette);
      })
      .filter((each) => each !== undefined)
      .sort((a, b) => distance(a) - distance(b))[0];
  const passing = (other: Pair): boolean => noneFails([other], palette);
  return (
    best(names, () => true) ??
    best(SURFACES.includes(background) ? names : [foreground, background], passing) ??
    best([background], passing) ??
    // Black or white has 7:1 with all but middle tones, and then neither of the two can stay.
    best([foreground, background], () => false) ?? [background, farthestFrom(foreground, palette)]
  );
}

function farthestFrom(name: ColorName, palette: Palette): Color {
  const value = shadeOf(palette[name]!).l > 0.56 ? 0 : 1;
  return { mode: 'rgb', r: value, g: value, b: value, alpha: 1 };
}

function reasonFor({ foreground, background }: Pair, palette: Palette): string {
  const name = [foreground, background, ...SURFACES].find(
    (each) => !palette[each] || (each === 'canvas' && palette[each].alpha < 1),
  )!;
  return palette[name]
    ? 'color.canvas is translucent, so what shows depends on the page. Make it opaque.'
    : `color.${name} is no colour, or depends on the page. Give a colour, or a reference to a token that has one.`;
}

/** Lists the pairs of a theme's colours that lack contrast or cannot be computed. It needs no DOM. */
export function auditTheme(theme: Theme, options: AuditOptions = {}): ContrastCheck[] {
  const { level = 'AA', all = false } = options;
  checkTheme('auditTheme', theme);
  if (level !== 'AA' && level !== 'AAA') {
    throw new TypeError(`auditTheme: ${show(level)} is no level. Use "AA" or "AAA".`);
  }
  const colors = theme.tokens.color;
  const pairs = pairsAt(level);
  const checks = SIDES.flatMap((scheme) => {
    const palette = paletteOf(colors, resolverFor(colors, theme.custom as CustomTokens, scheme));
    const describe = (token: ColorName): TokenColor => ({
      token,
      color: palette[token] ? hex(palette[token]) : sideOf(colors[token]!, scheme),
    });
    return pairs.map((pair): ContrastCheck => {
      const { needed } = pair;
      const [foreground, background] = [describe(pair.foreground), describe(pair.background)];
      const check = { scheme, foreground, background, needed };
      const exact = ratioOf(pair, palette);
      if (!exact) return { ...check, status: 'unknown', reason: reasonFor(pair, palette) };
      const ratio = Math.floor(exact * 100) / 100;
      if (exact >= needed) return { ...check, status: 'pass', ratio };
      const [token, fixed] = fixFor(pair, pairs, palette);
      const color = hex(fixed);
      const other = sideOf(colors[token]!, scheme === 'light' ? 'dark' : 'light');
      const value = scheme === 'light' ? ([color, other] as const) : ([other, color] as const);
      return { ...check, status: 'fail', ratio, fix: { token, color, value } };
    });
  });
  return all ? checks : checks.filter(({ status }) => status !== 'pass');
}
