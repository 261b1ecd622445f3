import type { TokenValue } from '@tansy/elements/internal';
import { contrast, shadeOf, type Color } from '../../color/color.js';
import { isDark, usualPalette } from '../../color/complete.js';
import { type ColorName, onToneOf, type Palette } from '../../color/pairs.js';
import { literalColor, sideOf } from '../../color/resolve.js';
import { quote } from '../json.js';
import { pixelsOf } from '../values/arithmetic.js';
import { kindOfType } from '../values/kinds.js';
import type { Pair, Reading } from '../values/token-values.js';
import { type Fills, keysOf, pairAt, tryValueFor, valueFor } from './fills.js';
import { expand, finderFor, type Match } from './finder.js';
import { NEUTRAL_NAMES, OTHER_NAMES, TONE_NAMES, TONE_PART_NAMES } from './names.js';
import type { Role } from './roles.js';
import { mayBeMeant, suits } from './suits.js';

/** How much a tone's second name costs over its first. */
const NEXT_TONE_NAME = 6;
const ONLY_TEXT = 70;
const UNUSUAL_VALUE = 3;
const SHADES = 20;
/** The roles for which it is worth a warning that a token with the plainest name was passed over. */
const CHIEF = /^(color\.(canvas|text|accent)|radius\.medium)$/;

const lightOf = (value: TokenValue | undefined): Color | undefined =>
  value === undefined ? undefined : literalColor(sideOf(value, 'light'));

const between = (size: number | undefined, low: number, high: number): boolean =>
  size !== undefined && size >= low && size <= high;

/** Whether a value could be meant for a role that is no colour. */
function isLikely(role: Role, text: string, fills: Fills): boolean {
  const medium = pixelsOf((fills.get('radius.medium')?.value as string | undefined) ?? '');
  if (text.includes('var(')) return false;
  if (role === 'radius.medium') return between(pixelsOf(text), 0, 32);
  if (role === 'radius.small') return between(pixelsOf(text), 0, medium ?? 8);
  if (role === 'radius.large') return between(pixelsOf(text), medium ?? 4, 40);
  if (role === 'fontWeight.bold') return between(Number(text), 500, 900);
  if (role.startsWith('fontWeight')) return between(Number(text), 300, 600);
  if (role === 'lineHeight.normal') return between(Number(text), 1.2, 2);
  if (role === 'lineHeight.tight') return between(Number(text), 1, 1.4);
  if (role === 'opacity.disabled') return between(Number(text), 0.2, 0.8);
  return !role.startsWith('font.') || !/^"?([\d.#]|(rgb|hsl|okl)\w*\()|\dpx/i.test(text);
}

/** Fills the roles that are still open from tokens with the usual names. */
export function guessRoles(pairs: ReadonlyMap<string, Pair>, fills: Fills, reading: Reading): void {
  const find = finderFor(pairs);
  const passed = new Map<Role, string>();

  function known(): Palette & { canvas: Color; text: Color } {
    const colors = [...fills].flatMap(([role, { value }]) => {
      const color = role.startsWith('color.') && lightOf(value);
      return color ? [[role.slice(6), color]] : [];
    });
    const palette = Object.fromEntries(colors) as Palette;
    const { canvas, text } = usualPalette(
      palette.canvas && isDark(palette.canvas) ? 'dark' : 'light',
    );
    return { canvas, text, ...palette };
  }

  /** How far a step of a scale is from the one that its makers mean for the role. */
  function distance(role: Role, { step }: Match, value: TokenValue, steps: number[]): number {
    if (step === undefined) return 0;
    if (role === 'radius.medium') return Math.abs(pixelsOf(value as string)! - 6.5) / 100;
    const top = Math.max(...steps);
    // Tailwind's and Material's 500, Radix's 9, and Material 3's tone 40.
    const usual =
      top >= 500 ? 500 : top === 12 ? 9 : steps.includes(99) || steps.includes(95) ? 40 : undefined;
    return step === usual ? 0 : 0.001 + Math.abs(shadeOf(lightOf(value)!).l - 0.55) / 200;
  }

  /** Fills a role with the likeliest match whose value suits it. */
  function fill<Found extends Match>(
    role: Role,
    matches: Found[],
    reason?: string,
  ): Found | undefined {
    if (fills.has(role)) return undefined;
    const palette = known();
    const steps = matches.flatMap(({ step }) => step ?? []);
    const options = matches.flatMap((match) => {
      const pair = pairAt(pairs, match.keys);
      const value = pair && tryValueFor(role, pair, reading);
      if (!pair || value === undefined) return [];
      const color = lightOf(value);
      const name = role.startsWith('color.') ? (role.slice(6) as ColorName) : undefined;
      const isSuited = name
        ? color && suits(name, color, palette)
        : isLikely(role, value as string, fills);
      if (
        !isSuited &&
        !(match.isSure && name && color && mayBeMeant(name, color, palette.canvas))
      ) {
        if (match.isSure && CHIEF.test(role) && !passed.has(role)) passed.set(role, match.keys[0]);
        return [];
      }
      // A tone is lighter on a dark page, so a darker one is a shade.
      const night =
        match.mayBeShades && name && name in TONE_NAMES && literalColor(sideOf(value, 'dark'));
      const isShade = night && shadeOf(night).l < shadeOf(color!).l;
      const doubt = (isSuited ? 0 : UNUSUAL_VALUE) + (isShade ? SHADES : 0);
      return [{ match, pair, cost: match.cost + doubt + distance(role, match, value, steps) }];
    });
    const best = options.sort((a, b) => a.cost - b.cost)[0];
    if (!best) return undefined;
    const { match, pair } = best;
    const what =
      match.step === undefined
        ? 'has a usual name'
        : 'is the fitting step of a scale with a usual name';
    const why = reason ?? `${quote(match.keys[0])} ${what} for this role, and its value suits.`;
    fills.set(role, {
      how: 'guessed',
      tokens: keysOf(pair),
      reason: why,
      pair,
      value: valueFor(role, pair, reading),
    });
    return match;
  }

  function guessTone(tone: keyof typeof TONE_NAMES): void {
    const role = `color.${tone}` as const;
    const matches = TONE_NAMES[tone].flatMap((name, rank) =>
      expand(name).flatMap((word) =>
        // A file may have a tone only as text, though `text.primary` is never that.
        (word === 'primary' ? (['solid'] as const) : (['solid', 'text'] as const)).flatMap(
          (part, place) =>
            find(TONE_PART_NAMES[part], word).map((match) => ({
              ...match,
              word,
              cost: match.cost + rank * NEXT_TONE_NAME + place * ONLY_TEXT,
            })),
        ),
      ),
    );
    const isSoft = fills.get(role)?.how === 'named' && !reading.isPlain && tone === 'accent';
    // Beside a primary colour, "accent" is a second colour or, in shadcn/ui, a hover.
    const rivals = isSoft ? matches.filter(({ word }) => /primary|brand/.test(word)) : [];
    const named = fills.get(role);
    if (rivals.length) {
      fills.delete(role);
      if (fill(role, rivals)) {
        for (const [other, { how }] of fills)
          if (how === 'named' && /accent/i.test(other)) fills.delete(other);
      } else fills.set(role, named!);
    }
    if (tone === 'accent' && fills.has('brand')) return;
    const solid = fills.get(role)?.tokens[0];
    const word = (fill(role, matches) ?? matches.find(({ keys }) => keys[0] === solid))?.word;
    // The other colours must be of the solid's family, or they would clash with it.
    const words = word
      ? [...new Set([word, ...word.split(' ')])]
      : fills.has(role)
        ? []
        : TONE_NAMES[tone].slice(0, 3);
    if (tone === 'accent' && !word) return;
    const parts = {
      on: onToneOf(tone),
      hover: `${tone}Hover`,
      soft: `${tone}Soft`,
      text: `${tone}Text`,
    } as const;
    for (const [part, name] of Object.entries(parts)) {
      const names = TONE_PART_NAMES[part as keyof typeof parts];
      const ink = fills.get(`color.${parts.on}`)?.tokens[0];
      const found = words
        .flatMap((each) => find(names, each))
        .filter(({ keys }) => keys[0] !== ink);
      // daisyUI's older names: `p` and `pc`.
      const short = part === 'on' && word && word.length < 3 ? find([`${word}c`]) : [];
      fill(`color.${name}`, [...found, ...short]);
    }
    const [ink, hover] = [known()[parts.on], fills.get(`color.${parts.hover}`)];
    if (ink && hover?.how === 'guessed' && contrast(ink, lightOf(hover.value)!) < 2)
      fills.delete(`color.${parts.hover}`);
  }

  for (const [name, names] of Object.entries(NEUTRAL_NAMES))
    fill(`color.${name}` as Role, find(names));
  for (const tone of Object.keys(TONE_NAMES)) guessTone(tone as keyof typeof TONE_NAMES);
  for (const [role, names] of Object.entries(OTHER_NAMES)) fill(role as Role, find(names));

  const fonts = [...pairs].flatMap(([key, [{ type, node }]]) => {
    const kind =
      node.$aside || /mono|code|icon|head|title|display/i.test(key) ? undefined : kindOfType(type);
    const own = kind === 'fontFamily' ? key : kind === 'typography' && `${key}.fontFamily`;
    return own ? [{ keys: [own, own] as const, cost: own === key ? 0 : 1 }] : [];
  });
  fill(
    'font.body',
    fonts.slice(0, 100),
    'It is the first font in the file that is not for headings or code.',
  );

  const used = new Set([...fills.values()].flatMap(({ tokens }) => tokens));
  for (const [role, key] of passed) {
    if (fills.has(role) || used.has(key)) continue;
    reading.notes?.warn(
      [key],
      `Its value does not suit ${role}, or cannot be computed. To use it anyway, give --map ${role}=${key}.`,
    );
  }
}
