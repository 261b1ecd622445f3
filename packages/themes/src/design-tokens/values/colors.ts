import { converter, interpolate, type Color as AnyColor } from 'culori/fn';
import { hex, parseColor, shown } from '../../color/color.js';
import { splitArguments } from '../../color/resolve.js';
import { fail, field, isObject, loose, quote, textIn } from '../json.js';
import { calculate } from './arithmetic.js';
import { colorText } from './read-value.js';

const MOST_NESTED = 8;

/** A share from 0 to 1, from `0.3`, `30%`, `30` or a sum. */
function shareOf(value: unknown): number | undefined {
  const text = textIn(value).trim();
  const [, size, percent] = /^(\d*\.?\d+)(%?)$/.exec(calculate(text) ?? text) ?? [];
  const share = Number(size) / (percent || Number(size) > 1 ? 100 : 1);
  return share <= 1 ? share : undefined;
}

function standardText(text: string, depth = 0): string {
  const inside = depth < MOST_NESTED && /^rgba?\((.*)\)$/is.exec(text)?.[1];
  const [first = '', alpha, ...more] = inside ? splitArguments(inside) : [];
  if (!alpha || more.length) return text;
  const [color, share] = [parseColor(standardText(first, depth + 1)), shareOf(alpha)];
  return color && share !== undefined ? withAlpha(color, share) : text;
}

function withAlpha(color: AnyColor, alpha: number): string {
  const { r, g, b } = shown(color);
  const channels = [r, g, b].map((each) => Math.round(each * 255)).join(', ');
  return alpha < 1
    ? `rgba(${channels}, ${Number(alpha.toFixed(4))})`
    : hex({ ...shown(color), alpha });
}

/** A colour as tools write it, in a form of the standard or of CSS. Any other value stays. */
export function standardColor(value: unknown): unknown {
  if (typeof value === 'string') return standardText(value.trim());
  if (!isObject(value)) return value;
  const [r, g, b, a = 1] = ['r', 'g', 'b', 'a'].map((name) => field(value, name));
  if (typeof r === 'number' && typeof g === 'number' && typeof b === 'number') {
    const top = Math.max(r, g, b) > 1 ? 255 : 1;
    const color = shown({ mode: 'rgb', r: r / top, g: g / top, b: b / top });
    return withAlpha(color, shareOf(a) ?? 1);
  }
  const [space, components, alpha] = ['colorSpace', 'components', 'alpha'].map((name) =>
    field(value, name),
  );
  const spare = components === undefined ? parseColor(textIn(field(value, 'hex'))) : undefined;
  if (spare) return withAlpha(spare, shareOf(alpha) ?? spare.alpha ?? 1);
  const colorSpace = typeof space === 'string' ? space.toLowerCase() : space;
  return { colorSpace, components: components ?? field(value, 'channels'), alpha };
}

/** Three bare channels, as stylesheets keep them for `hsl(var(--a) / 50%)`, as a colour. */
export function fromChannels(text: string): string | undefined {
  const [, a, b, c, alpha] =
    /^([\d.]+(?:%|deg)?),? ?(?<=[, ])([\d.]+%?),? ?(?<=[, ])([\d.]+(?:%|deg)?)( ?\/ ?[\d.]+%?)?$/i.exec(
      text,
    ) ?? [];
  if (!a || !b || !c) return undefined;
  const isOklch =
    a.endsWith('%') || (parseFloat(a) <= 1 && parseFloat(b) < 0.5 && /\./.test(a + b));
  // Bytes are whole, and no more than 255.
  const isLoose = (/\./.test(a + b + c) || parseFloat(a) > 255) && Math.max(+b, +c) <= 100;
  const isHsl = c.endsWith('%')
    ? b.endsWith('%') || !a.endsWith('%')
    : isLoose && parseFloat(a) > 1 && !isOklch;
  const color = `${isHsl ? 'hsl' : isOklch ? 'oklch' : 'rgb'}(${a} ${b} ${c}${alpha ?? ''})`;
  return parseColor(color) && color;
}

const SPACES: Record<string, 'rgb' | 'p3' | 'hsl' | 'lch'> = {
  srgb: 'rgb',
  p3: 'p3',
  hsl: 'hsl',
  lch: 'lch',
};

/** Moves a colour a share of the way to white or to black, as Tokens Studio does in each space. */
function shifted(color: AnyColor, space: string, share: number, end: 0 | 1): AnyColor {
  const toward = (from: number, top = 1): number => from + (end * top - from) * share;
  if (space === 'lch') {
    const old = converter('lch')(color);
    return { ...old, l: toward(old.l, 100), c: old.c * (1 - share) };
  }
  if (space === 'hsl') {
    const old = converter('hsl')(color);
    return { ...old, l: toward(old.l) };
  }
  const old = space === 'p3' ? converter('p3')(color) : converter('rgb')(color);
  return { ...old, r: toward(old.r), g: toward(old.g), b: toward(old.b) };
}

/** A colour after one of Tokens Studio's modifiers: `alpha`, `mix`, `lighten` or `darken`. */
export function modified(value: unknown, modifier: unknown, path: readonly string[]): string {
  const read = (each: unknown): AnyColor =>
    parseColor(colorText(standardColor(each), path)) ??
    fail(
      path,
      `${quote(each)} depends on the page, so it cannot be modified. Give a fixed colour.`,
    );
  const color = read(value);
  const [type, named] = ['type', 'space'].map((name) => loose(textIn(field(modifier, name))));
  const share = shareOf(field(modifier, 'value'));
  const space = Object.hasOwn(SPACES, named!) ? SPACES[named!]! : 'rgb';
  if (share === undefined || !/^(alpha|mix|lighten|darken)$/.test(type!)) {
    const fix = 'Give it the type alpha, mix, lighten or darken, and a value from 0 to 1';
    fail(path, `${quote(modifier)} is no colour modifier. ${fix}.`);
  }
  if (type === 'alpha') return withAlpha(color, share);
  const result =
    type === 'mix'
      ? interpolate([color, read(field(modifier, 'color'))], space)(share)
      : shifted(color, space, share, type === 'lighten' ? 1 : 0);
  return withAlpha(result, result.alpha ?? 1);
}
