import { hex, parseColor, shown } from '../../color/color.js';
import { DesignTokenError, type Json } from '../json.js';
import { COLOR_MARK, fontNames, readValue } from './read-value.js';

/** A value in the format, and the CSS that it is read as. */
export interface Written {
  readonly type: string;
  readonly value: unknown;
  readonly css: string;
}

const SPACES: Record<string, string> = {
  rgb: 'srgb r g b',
  lrgb: 'srgb-linear r g b',
  hsl: 'hsl h s l',
  hwb: 'hwb h w b',
  lab: 'lab l a b',
  lch: 'lch l c h',
  oklab: 'oklab l a b',
  oklch: 'oklch l c h',
  p3: 'display-p3 r g b',
  a98: 'a98-rgb r g b',
  prophoto: 'prophoto-rgb r g b',
  rec2020: 'rec2020 r g b',
  xyz50: 'xyz-d50 x y z',
  xyz65: 'xyz-d65 x y z',
};

const round = (value: number): number => Number(value.toFixed(5));

function color(text: string): Json | undefined {
  const parsed = parseColor(text);
  const [colorSpace, ...channels] = (parsed && SPACES[parsed.mode]?.split(' ')) ?? [];
  if (!parsed || !colorSpace) return undefined;
  const components = channels.map((name, index) => {
    const channel = (parsed as unknown as Record<string, number | undefined>)[name];
    const scale = index && colorSpace.startsWith('h') ? 100 : 1;
    return channel === undefined ? 'none' : round(channel * scale);
  });
  const { alpha = 1 } = parsed;
  const opaque = hex({ ...shown(parsed), alpha: 1 });
  return { colorSpace, components, ...(alpha < 1 && { alpha: round(alpha) }), hex: opaque };
}

function measure(text: string, units: RegExp): Json | undefined {
  const [, value, unit = ''] = /^(-?(?:\d+(?:\.\d+)?|\.\d+))([a-z]+)$/.exec(text) ?? [];
  return units.test(unit) ? { value: Number(value), unit } : undefined;
}

const dimension = (text: string): Json | undefined =>
  measure(text === '0' ? '0px' : text, /^(px|rem)$/);

const number = (text: string): number | undefined =>
  /^-?[\d.]+$/.test(text) ? Number(text) : undefined;

function shadowLayer(text: string): Json | undefined {
  const [, inset, sizes, rest] = /^(inset )?((?:[\d.-]+[a-z]* ){2,4})(.+)$/.exec(text.trim()) ?? [];
  if (!sizes) return undefined;
  const [offsetX, offsetY, blur, spread] = `${sizes}0 0`.split(' ').map(dimension);
  return { color: color(rest!), offsetX, offsetY, blur, spread, ...(inset && { inset: true }) };
}

const WRITERS: Record<string, (text: string) => unknown> = {
  color,
  dimension,
  duration: (text) => measure(text, /^m?s$/),
  number,
  fontWeight: number,
  cubicBezier: (text) => /^cubic-bezier\((.*)\)$/.exec(text)?.[1]!.split(',').map(Number),
  shadow: (text) => text.split(/,(?![^(]*\))/).map(shadowLayer),
  fontFamily: (text) => (/[\\({]/.test(text) ? undefined : fontNames(text)),
};

function guessTypes(text: string): string[] {
  const isFont = /(serif|monospace|cursive|system-ui)$/.test(text);
  return isFont
    ? ['fontFamily']
    : ['color', 'number', 'dimension', 'duration', 'cubicBezier', 'shadow'];
}

/** CSS text as a value of the format, of `type` or any that fits. Nothing if the format has none. */
export function writeValue(text: string, type?: string): Written | undefined {
  for (const each of type ? [type] : guessTypes(text)) {
    const value = WRITERS[each]?.(text);
    if (value === undefined) continue;
    try {
      return { type: each, value, css: readValue(each, value, []).replaceAll(COLOR_MARK, '') };
    } catch (error) {
      if (!(error instanceof DesignTokenError)) throw error;
    }
  }
  return undefined;
}
