import type { Color as AnyColor } from 'culori/fn';
import { colorOf, contrast, nearest, shadeOf, type Color, type Shade } from './color.js';
import {
  noneFails,
  onToneOf,
  type ColorName,
  type Pair,
  type Palette,
  type Tone,
} from './pairs.js';
import type { Side } from './resolve.js';

/** One scheme's palette in the making. */
export interface Draft {
  readonly side: Side;
  readonly pairs: Pair[];
  readonly palette: Palette;
  /** The tokens that the author gave, which the rest must fit. */
  readonly given: ReadonlySet<string>;
}

/** The names of the page's colours and its greys. */
export const NEUTRAL = /^(canvas|surface|raised|sunken|text|border|neutral|onNeutral)/;
/** From this chroma on, a brand tints at full strength. */
const VIVID = 0.12;
const GREY = 0.03;
const HOVER_STEP = 0.05;

const isYellow = ({ c, h }: Shade): boolean => c >= GREY && h > 60 && h < 118;

/** A light yellow is darkened for a light page, where it would turn olive. This turns it gold. */
function seedOf(color: AnyColor, side: Side): Shade {
  const brand = shadeOf(colorOf(shadeOf(color)));
  const isDarkened = side === 'light' && isYellow(brand) && brand.l > 0.75;
  return isDarkened ? { ...brand, h: Math.min(brand.h, 86) } : brand;
}

/** Sets a token, unless the author gave it. */
export function put({ palette, given }: Draft, name: ColorName, color: Color | undefined): void {
  if (color && !given.has(name)) palette[name] = color;
}

/** Gives a token the brand's hue. Its lightness stays, and with that the character of the base. */
function tint(draft: Draft, name: ColorName, h: number, chroma: (old: number) => number): void {
  const old = draft.palette[name];
  if (!old) return;
  const { l, c } = shadeOf(old);
  put(draft, name, colorOf({ l, c: chroma(c), h }, old.alpha));
}

/** The solid fill nearest to the brand that stands out from the surfaces, and the text on it. */
function solidOf(draft: Draft, tone: Tone, brand: Shade): [Color, Color] | undefined {
  const { side, pairs, palette, given } = draft;
  const onTone = onToneOf(tone);
  const old = palette[onTone];
  // A black brand on a dark page turns white, since a middle grey would look disabled.
  const isLost = brand.c < GREY && (side === 'dark' ? brand.l < 0.4 : brand.l > 0.85);
  const wanted = isLost ? { ...brand, l: side === 'dark' ? 0.93 : 0.27 } : brand;
  const own = pairs.filter((pair) => [pair.foreground, pair.background].includes(tone));
  const pale = colorOf({ ...brand, l: 1 });
  const deep = colorOf({ ...brand, l: 0.19, c: Math.min(brand.c, 0.035) });
  const inks = given.has(onTone) && old ? [old] : [pale, deep];
  // Dark text on a middle tone passes but reads poorly, so white is worth a darker fill. Yellow is
  // the exception: it turns to mud.
  const prefersPale = !isYellow(brand) && (!old || shadeOf(old).l > 0.5);
  const allowance = !prefersPale ? 0 : side === 'light' ? 0.12 : 0.07;
  const options = inks.flatMap((ink) => {
    const passes = (fill: Color): boolean =>
      noneFails(own, { ...palette, [tone]: fill, [onTone]: ink });
    const fill = nearest(wanted, passes);
    if (!fill) return [];
    const cost = Math.abs(shadeOf(fill).l - wanted.l) - (ink === pale ? allowance : 0);
    return [{ cost, colors: [fill, ink] as [Color, Color] }];
  });
  const fixed = given.has(tone) && palette[tone];
  if (!fixed) return options.sort((a, b) => a.cost - b.cost)[0]?.colors;
  const fill = { ...fixed, alpha: 1 };
  return [fill, inks.sort((a, b) => contrast(b, fill) - contrast(a, fill))[0]!];
}

function paintSolid(draft: Draft, tone: Tone, brand: Shade): void {
  const [fill, ink] = solidOf(draft, tone, brand) ?? [colorOf(brand), colorOf({ ...brand, l: 1 })];
  put(draft, tone, fill);
  put(draft, onToneOf(tone), ink);
  // Away from the text, which can only add contrast, unless there is no room left that way.
  const shade = shadeOf(fill);
  const isLighter = shadeOf(ink).l < shade.l ? shade.l < 0.88 : shade.l < 0.32;
  const step = isLighter ? Math.max(HOVER_STEP, 0.3 - shade.l) : -HOVER_STEP;
  put(draft, `${tone}Hover`, colorOf({ ...shade, l: shade.l + step }));
}

const strengthOf = ({ c }: Shade): number => Math.min(1, c / VIVID);

/** Tints the greys with a colour. */
export function paintGreys(draft: Draft, color: AnyColor): void {
  const brand = seedOf(color, draft.side);
  for (const name of Object.keys(draft.palette) as ColorName[]) {
    if (NEUTRAL.test(name)) tint(draft, name, brand.h, (old) => old * strengthOf(brand) * 0.8);
  }
}

/** Makes a tone's six colours from one, and with the accent the focus ring. */
export function paintTone(draft: Draft, tone: Tone, color: AnyColor): void {
  const brand = seedOf(color, draft.side);
  const { c, h } = brand;
  const within = (low: number, high: number) => (old: number) =>
    Math.min(Math.max(old, low), high) * strengthOf(brand);
  tint(draft, `${tone}Soft`, h, within(0.03, 0.045));
  tint(draft, `${tone}SoftHover`, h, within(0.05, 0.06));
  tint(draft, `${tone}Text`, h, () => Math.min(c, draft.side === 'dark' ? 0.14 : 0.2));
  // Grey text would pass for muted text.
  if (c < GREY) put(draft, `${tone}Text`, draft.palette.neutralText);
  if (tone === 'accent') tint(draft, 'focus', h, () => c);
  paintSolid(draft, tone, brand);
}

/** Moves each colour that lacks contrast, and that the author did not give, until it has enough. */
export function settle(draft: Draft): void {
  const { pairs, palette } = draft;
  // A solid's hover follows the text on it, which follows the solid.
  const moved = ({ foreground, background }: Pair): ColorName =>
    foreground.startsWith('on') && background.endsWith('Hover') ? background : foreground;
  for (const name of new Set(pairs.map(moved))) {
    const own = pairs.filter((pair) => moved(pair) === name);
    if (noneFails(own, palette)) continue;
    const passes = (color: Color): boolean => noneFails(own, { ...palette, [name]: color });
    put(draft, name, nearest(shadeOf(palette[name]!), passes));
  }
}
