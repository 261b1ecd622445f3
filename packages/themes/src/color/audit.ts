import { defaultTokens } from '@tansy/elements/internal';
import { show } from '@tansy/html/internal';
import { isOptional, isUnset } from '../optional-tokens.js';
import { checkTheme, type CustomTokens, type Theme, type Waiver } from '../theme.js';
import { auditParts } from './audit-parts.js';
import type { ContrastCheck, TokenColor } from './check.js';
import { hex, nearest, shadeOf, type Color } from './color.js';
import {
  noneFails,
  optionalPairsAt,
  pairsAt,
  ratioOf,
  SURFACES,
  type ColorName,
  type ContrastLevel,
  type CoreColor,
  type Pair,
  type Palette,
} from './pairs.js';
import { paletteOf, resolverFor, sideOf, SIDES } from './resolve.js';
import { inheritedWaivers, noPair, waiversOf } from './waivers.js';

/** Options of {@link auditTheme}. */
export interface AuditOptions {
  /** By default `AA`. */
  level?: ContrastLevel | undefined;
  /** Lists the pairs that pass too. */
  all?: boolean | undefined;
}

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

function isFor(waiver: Waiver, { foreground, background }: ContrastCheck): boolean {
  return (
    waiver.foreground === foreground.token &&
    waiver.background === background.token &&
    waiver.part === foreground.part
  );
}

function withWaivers({ name, waivers = [] }: Theme, checks: ContrastCheck[]): ContrastCheck[] {
  // A theme may be written as an object, which nothing has checked.
  waiversOf(name, [], waivers);
  for (const [index, waiver] of waivers.entries()) {
    if (!waiver.part || inheritedWaivers.has(waiver) || checks.some((each) => isFor(waiver, each)))
      continue;
    throw new TypeError(`Theme ${show(name)}: waivers[${index}] ${noPair(waiver)}.`);
  }
  return checks.map((check) => {
    const { scheme, foreground, background, needed } = check;
    const waiver = waivers
      .filter((each) => isFor(each, check) && (each.scheme ?? scheme) === scheme)
      .at(-1);
    if (!waiver || check.status !== 'fail') return check;
    return {
      scheme,
      foreground,
      background,
      needed,
      status: 'pass',
      ratio: check.ratio,
      waiver: waiver.reason,
    };
  });
}

/** Lists the pairs of a theme's colours that lack contrast or cannot be computed. It needs no DOM. */
export function auditTheme(theme: Theme, options: AuditOptions = {}): ContrastCheck[] {
  const { level = 'AA', all = false } = options;
  checkTheme('auditTheme', theme);
  if (level !== 'AA' && level !== 'AAA') {
    throw new TypeError(`auditTheme: ${show(level)} is no level. Use "AA" or "AAA".`);
  }
  const colors = { ...defaultTokens.color, ...theme.tokens.color };
  const custom = theme.custom as CustomTokens;
  const isSet = (name: ColorName): boolean =>
    isOptional('color', name) && !isUnset('color', name, colors[name]);
  const pairs = [
    ...pairsAt(level),
    ...optionalPairsAt(level).filter(
      ({ foreground, background }) => isSet(foreground) || isSet(background),
    ),
  ];
  const checks = SIDES.flatMap((scheme) => {
    const palette = paletteOf(colors, resolverFor(colors, custom, scheme));
    const describe = (token: ColorName): TokenColor => ({
      token: token as CoreColor,
      color: palette[token] ? hex(palette[token]) : sideOf(colors[token], scheme),
    });
    const own = pairs.map((pair): ContrastCheck => {
      const { needed } = pair;
      const [foreground, background] = [describe(pair.foreground), describe(pair.background)];
      const check = { scheme, foreground, background, needed };
      const exact = ratioOf(pair, palette);
      if (!exact) return { ...check, status: 'unknown', reason: reasonFor(pair, palette) };
      const ratio = Math.floor(exact * 100) / 100;
      if (exact >= needed) return { ...check, status: 'pass', ratio };
      const [token, fixed] = fixFor(pair, pairs, palette);
      const color = hex(fixed);
      const other = sideOf(colors[token], scheme === 'light' ? 'dark' : 'light');
      const value = scheme === 'light' ? ([color, other] as const) : ([other, color] as const);
      return { ...check, status: 'fail', ratio, fix: { token: token as CoreColor, color, value } };
    });
    return [...own, ...auditParts(theme.shared ?? {}, colors, custom, scheme, level)];
  });
  return withWaivers(theme, checks).filter(({ status }) => all || status !== 'pass');
}
