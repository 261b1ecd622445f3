import { defaultTokens, type TokenValue } from '@tansy/elements/internal';
import { contrast, hex, type Color } from '../../color/color.js';
import { completePalette, isDark, usualPalette } from '../../color/complete.js';
import {
  type ColorName,
  type CoreColor,
  onToneOf,
  type Palette,
  TONES,
} from '../../color/pairs.js';
import { literalColor, type Side, sideOf } from '../../color/resolve.js';
import { isOptional } from '../../optional-tokens.js';
import type { Notes } from '../notes.js';
import { pixelsOf } from '../values/arithmetic.js';
import { fontNames } from '../values/read-value.js';
import type { Fills } from './fills.js';
import type { Role } from './roles.js';
import { suits } from './suits.js';

/** Values for roles, and for each that no token gives, why it has that value. */
export type Derived = Map<Role, { readonly value: TokenValue; readonly reason?: string }>;

type Texts = Partial<Record<ColorName, string>>;

const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/i;
const SERIF =
  /(?<!sans.?)serif|slab|georgia|times|garamond|baskerville|playfair|merriweather|lora\b/i;

const isCoreColor = (role: string): boolean =>
  role.startsWith('color.') && !isOptional('color', role.slice(6));

function paletteOf(texts: Texts): Palette {
  const colors = Object.entries(texts).map(([name, text]) => [name, literalColor(text)]);
  return Object.fromEntries(colors.filter(([, color]) => color)) as Palette;
}

/** The colours that the file means for one scheme. */
function givenIn(side: Side, fills: Fills): Texts {
  const colors = [...fills].flatMap(([role, fill]) =>
    isCoreColor(role) ? [{ name: role.slice(6) as ColorName, ...fill }] : [],
  );
  const textsOf = (list: typeof colors, own: Side): Texts =>
    Object.fromEntries(list.map(({ name, value }) => [name, sideOf(value, own)]));
  // A token that only the dark file has says nothing about the light.
  const light = textsOf(
    colors.filter(({ pair }) => pair[0] !== pair[1]),
    'light',
  );
  if (side === 'light') return light;
  const differing = colors.filter(
    ({ pair, value }) => pair[0] === pair[1] || typeof value !== 'string',
  );
  const dark = textsOf(differing, 'dark');
  const page = paletteOf(light).canvas;
  if (page && isDark(page) && !dark.canvas) return { ...light, ...dark };
  if (!dark.canvas && !dark.text) return dark;
  // The file has a dark scheme. A colour that it leaves alone there holds, if it can be seen.
  const known = { ...usualPalette('dark'), ...paletteOf(dark) };
  for (const tone of TONES) {
    // The guess was tried only in the light.
    const isLost =
      dark[tone] && fills.get(`color.${tone}`)?.how === 'guessed' && known[tone].alpha < 0.5;
    for (const name of isLost ? [tone, onToneOf(tone), `${tone}Hover` as const] : [])
      delete dark[name];
  }
  for (const [name, color] of Object.entries(paletteOf(light)) as [ColorName, Color][]) {
    const tone = TONES.find((each) => name !== each && name.toLowerCase().includes(each));
    const isLeft = name === 'canvas' || (tone && !dark[tone] && light[tone]);
    const isFaint = TONES.some((each) => each === name) && contrast(color, known.canvas) < 2;
    if (dark[name] || isLeft || isFaint || !suits(name, color, known)) continue;
    dark[name] = light[name]!;
    known[name] = color;
  }
  return dark;
}

function deriveColors(fills: Fills, derived: Derived, notes: Notes): void {
  const [light, dark] = [givenIn('light', fills), givenIn('dark', fills)];
  const [day, night] = [paletteOf(light), paletteOf(dark)];
  if (day.canvas && isDark(day.canvas) && light.canvas === dark.canvas) {
    notes.warn([], 'The colours are for a dark page, so both schemes are dark.');
  }
  const brand = fills.get('brand')?.value;
  const palettes = (['light', 'dark'] as const).map((side) => {
    const accent = brand && literalColor(sideOf(brand, side));
    const seeds = { ...(side === 'dark' && day), ...(accent && { accent }) };
    return completePalette(side === 'dark' ? night : day, seeds, side);
  });
  for (const name of Object.keys(defaultTokens.color) as CoreColor[]) {
    const role = `color.${name}` as const;
    if (!isCoreColor(role)) continue;
    const value = [
      light[name] ?? hex(palettes[0]![name]),
      dark[name] ?? hex(palettes[1]![name]),
    ] as const;
    if (fills.has(role))
      derived.set(role, { value: light[name] === dark[name] ? value[0] : value });
    else if (value.join() !== defaultTokens.color[name].join()) {
      const tone =
        TONES.find((each) => name.toLowerCase().includes(each)) ?? (name === 'focus' && 'accent');
      const own = [
        tone && `color.${tone}`,
        tone === 'accent' && 'brand',
        'color.canvas',
        'color.text',
        'color.accent',
      ];
      const from = own.find((each) => each && fills.has(each as Role)) || 'the other colours';
      derived.set(role, { value, reason: `It is made from ${from}.` });
    }
  }
}

function deriveRadii(fills: Fills, derived: Derived): void {
  const medium = pixelsOf((fills.get('radius.medium')?.value as string | undefined) ?? '');
  if (medium === undefined) return;
  const sizes = {
    small: Math.min(medium * 0.6, 8),
    large: Math.min(medium * 1.5, Math.max(medium, 24), 32),
  };
  for (const [name, size] of Object.entries(sizes)) {
    const role = `radius.${name}` as Role;
    const value = `${Math.round(size)}px`;
    if (!fills.has(role)) derived.set(role, { value, reason: 'It is made from radius.medium.' });
  }
}

function deriveFallbacks(fills: Fills, derived: Derived): void {
  for (const name of ['body', 'mono'] as const) {
    const list = fills.get(`font.${name}`)?.value;
    if (typeof list !== 'string' || fontNames(list).some((each) => GENERIC.test(each))) continue;
    const fallback = name === 'body' && SERIF.test(list) ? 'serif' : defaultTokens.font[name];
    derived.set(`font.${name}`, { value: `${list}, ${fallback}` });
  }
}

/** What the filled roles leave out, made to go with them. A colour that the file gives stays. */
export function deriveRoles(fills: Fills, isPlain: boolean, notes: Notes): Derived {
  const derived: Derived = new Map();
  // A standard file that names a role or two, such as the muted text, is a change to the default theme.
  const isSeed = ([role, { how }]: [Role, { how: string }]): boolean =>
    /^(brand|color\.(canvas|surface|text|accent))$/.test(role) ||
    (isCoreColor(role) && (how === 'guessed' || !isPlain));
  if ([...fills].some(isSeed)) deriveColors(fills, derived, notes);
  if (!isPlain || fills.get('radius.medium')?.how !== 'named') deriveRadii(fills, derived);
  deriveFallbacks(fills, derived);
  return derived;
}
