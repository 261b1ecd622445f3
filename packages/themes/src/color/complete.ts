import { defaultTokens } from '@tansy/elements/internal';
import { interpolate } from 'culori/fn';
import { isOptional } from '../optional-tokens.js';
import {
  colorOf,
  contrast,
  nearest,
  over,
  parseColor,
  shadeOf,
  shown,
  type Color,
} from './color.js';
import { type Draft, NEUTRAL, paintGreys, paintTone, put, settle } from './paint.js';
import { type ColorName, noneFails, pairsAt, type Palette, SURFACES, TONES } from './pairs.js';
import { type Side, sideOf } from './resolve.js';

/** Below this, a fill cannot be told from the page. */
const FAINTEST = 1.06;

/** Whether light text reads better on a colour than dark text does. */
export const isDark = (color: Color): boolean => shadeOf(color).l < 0.56;

/** The default colours of a scheme, without the optional ones. */
export function usualPalette(side: Side): Required<Palette> {
  const colors = Object.entries(defaultTokens.color)
    .filter(([name]) => !isOptional('color', name))
    .map(([name, value]) => [name, shown(parseColor(sideOf(value, side))!)]);
  return Object.fromEntries(colors) as Required<Palette>;
}

/** Puts each grey between the canvas and the text, as far along as it is by default. */
function spreadGreys(draft: Draft, usual: Required<Palette>): void {
  const { palette, given } = draft;
  const lightness = (color: Color): number => shadeOf(color).l;
  const canvas = palette.canvas!;
  const [from, to] = [lightness(usual.canvas), lightness(usual.text)];
  const ground = shadeOf(canvas);
  put(draft, 'text', colorOf({ ...ground, l: to, c: Math.min(ground.c, 0.02) }));
  const mix = interpolate([canvas, over(palette.text!, canvas)], 'oklab');
  for (const name of Object.keys(usual) as ColorName[]) {
    const step = lightness(usual[name]) - from;
    if (name === 'canvas' || name === 'text') continue;
    // Fills keep their distance from the page, however near the text is.
    if (NEUTRAL.test(name) && Math.abs(step) < 0.2)
      put(
        draft,
        name,
        colorOf({ ...shadeOf(mix(Math.max(0, step / (to - from)))), l: ground.l + step }),
      );
    else if (NEUTRAL.test(name)) put(draft, name, shown(mix(step / (to - from))));
    else if (/Soft/.test(name))
      put(draft, name, colorOf({ ...shadeOf(usual[name]), l: ground.l + step }));
  }
  if (given.has('surface') && lightness(palette.surface!) > lightness(palette.raised!)) {
    put(draft, 'raised', palette.surface);
  }
}

/** Fades each fill that was made, and on which a given colour lacks contrast, while it can still be seen. */
function fadeGrounds(draft: Draft): void {
  const { pairs, palette, given } = draft;
  const canvas = palette.canvas!;
  for (const name of new Set(pairs.map(({ background }) => background))) {
    if (!/Soft/.test(name) && !SURFACES.includes(name)) continue;
    const own = pairs.filter(
      (pair) =>
        pair.background === name &&
        given.has(pair.foreground) &&
        noneFails([{ ...pair, background: 'canvas' }], palette),
    );
    if (given.has(name) || noneFails(own, palette)) continue;
    const faded = nearest(shadeOf(palette[name]!), (color) =>
      noneFails(own, { ...palette, [name]: color }),
    );
    if (faded && (SURFACES.includes(name) || contrast(faded, canvas) >= FAINTEST))
      palette[name] = faded;
  }
}

/**
 * A whole palette around the colours that are `given`, which stay as they are. `seeds` are colours
 * to start from where none is given: the tones and the canvas of the other scheme.
 */
export function completePalette(given: Palette, seeds: Palette, scheme: Side): Required<Palette> {
  const page = given.canvas ?? given.surface;
  const side = !page ? scheme : isDark(page) ? 'dark' : 'light';
  const usual = usualPalette(side);
  const palette = { ...usual, ...given };
  const draft = { side, pairs: pairsAt('AA'), palette, given: new Set(Object.keys(given)) };
  const accent = given.accent ?? seeds.accent;
  const { c, h } = seeds.canvas ? shadeOf(seeds.canvas) : { c: 0, h: 0 };
  // A tinted page says more about the greys than the accent does.
  const tint = c > 0.004 ? colorOf({ l: 0.6, c: 0.12, h }) : accent;
  if (tint) paintGreys(draft, tint);
  put(draft, 'canvas', page);
  if (page ?? given.text) spreadGreys(draft, usual);
  for (const tone of TONES) {
    const seed = given[tone] ?? seeds[tone];
    if (seed) paintTone(draft, tone, seed);
  }
  fadeGrounds(draft);
  settle(draft);
  return palette;
}
