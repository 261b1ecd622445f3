import { quoted } from '@tansy/html';
import { hex, parseColor, shown } from '../../color/color.js';
import { isValue } from './contained.js';
import { fail, isObject, member, quote } from '../json.js';

/** Encloses each colour in a value's CSS, so that the two schemes can be told apart by colour. */
export const COLOR_MARK = '\0';

type Path = readonly string[];
type Reader = (value: unknown, path: Path) => string;

const FUNCTIONS = /^(hsl|hwb|lab|lch|oklab|oklch)$/;
const SPACES = /^(srgb(-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d(50|65))$/;
const COMPUTED = /^(var|calc|clamp|min|max)\(.*\)$/s;
const LENGTH =
  /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?(px|r?em|%|ch|ex|r?lh|pt|[sld]?v([whib]|min|max)|cq[whib])$/;
const WEIGHTS =
  'thin 100,hairline 100,extralight 200,ultralight 200,light 300,normal 400,regular 400,book 400,' +
  'medium 500,semibold 600,demibold 600,bold 700,extrabold 800,ultrabold 800,black 900,heavy 900,' +
  'extrablack 950,ultrablack 950';

function bad(path: Path, value: unknown, kind: string, example: string): never {
  return fail(path, `${quote(value)} is no ${kind}. Give one such as ${example}.`);
}

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const within = (value: unknown, low: number, high: number): value is number =>
  isNumber(value) && value >= low && value <= high;
const isText = (value: unknown, shape: RegExp): value is string =>
  typeof value === 'string' && shape.test(value) && isValue(value);
const numeric = (value: unknown): unknown =>
  isText(value, /^-?(\d+(\.\d+)?|\.\d+)$/) ? Number(value) : value;

/** A colour of the format, or a CSS one, as CSS. */
export function colorText(value: unknown, path: Path): string {
  if (typeof value === 'string' && isValue(value)) {
    const computed =
      /^(currentcolor|(var|color-mix|light-dark)\(.*\))$/is.test(value) ||
      /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\((from |.*(var|calc)\().*\)$/is.test(value);
    if (computed || parseColor(value.trim())) return value.trim();
  }
  if (!isObject(value)) return bad(path, value, 'colour', '"#0b7a5c"');
  const { colorSpace: space, components, alpha = 1 } = value;
  if (!isText(space, SPACES) && !isText(space, FUNCTIONS)) {
    bad([...path, 'colorSpace'], space, 'colour space', '"srgb" or "oklch"');
  }
  const isRgb = SPACES.test(space) && !space.startsWith('xyz');
  const fits = (each: unknown): boolean =>
    each === 'none' || (isRgb ? within(each, -0.001, 1.001) : isNumber(each));
  if (!Array.isArray(components) || components.length !== 3 || !components.every(fits)) {
    const kind = `list of three numbers${isRgb ? ' from 0 to 1' : ''}`;
    bad([...path, 'components'], components, kind, '[0, 0.5, 1]');
  }
  if (!within(alpha, 0, 1)) bad([...path, 'alpha'], alpha, 'number from 0 to 1', '0.5');
  const isByte = (each: number): boolean => Math.abs(each * 255 - Math.round(each * 255)) < 0.15;
  const [r, g, b] = components as [number, number, number];
  if (space === 'srgb' && [r, g, b, alpha].every(isByte)) {
    return hex(shown({ mode: 'rgb', r, g, b, alpha }));
  }
  const channels = components.map((each, index) =>
    index && space.startsWith('h') && each !== 'none' ? `${each}%` : each,
  );
  const start = FUNCTIONS.test(space) ? `${space}(` : `color(${space} `;
  return `${start}${channels.join(' ')}${alpha < 1 ? ` / ${alpha}` : ''})`;
}

const color: Reader = (value, path) => COLOR_MARK + colorText(value, path) + COLOR_MARK;

function measure(value: unknown, shape: RegExp): string | undefined {
  const unit = member(value, 'unit');
  const amount = numeric(member(value, 'value'));
  const text = isNumber(amount) && typeof unit === 'string' ? `${amount}${unit}` : value;
  return isText(text, shape) || isText(text, COMPUTED) ? String(text) : undefined;
}

const dimension: Reader = (value, path) =>
  (numeric(value) === 0 ? '0px' : measure(value, LENGTH)) ??
  bad(path, value, 'dimension', '{ "value": 16, "unit": "px" } or "16px"');

const duration: Reader = (value, path) =>
  measure(value, /^-?(\d+(\.\d+)?|\.\d+)m?s$/) ??
  bad(path, value, 'duration', '{ "value": 200, "unit": "ms" } or "200ms"');

const number: Reader = (value, path) =>
  isNumber(numeric(value)) || isText(value, /^\d+(\.\d+)?%$/)
    ? String(value)
    : bad(path, value, 'number', '1.5');

/** The names in a CSS list of fonts. */
export function fontNames(list: string): string[] {
  return list.split(',').map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'));
}

const fontFamily: Reader = (value, path) => {
  const names: unknown[] = typeof value === 'string' ? fontNames(value) : [value].flat(Infinity);
  const isName = (name: unknown): name is string => typeof name === 'string' && name.trim() !== '';
  if (!names.length || !names.every(isName)) bad(path, value, 'font family', '["Inter", "serif"]');
  const bare = /^(?!(inherit|initial|unset|revert(-layer)?|default)$)-?[a-z][\w-]*$/i;
  return names.map((name) => (bare.test(name) ? name : quoted(name))).join(', ');
};

const fontWeight: Reader = (value, path) => {
  if (within(numeric(value), 1, 1000)) return String(value);
  const name = typeof value === 'string' && value.toLowerCase().replace(/[ -]/g, '');
  const known = WEIGHTS.split(',').find((entry) => entry.split(' ')[0] === name);
  return known?.slice(-3) ?? bad(path, value, 'font weight', '400 or "bold"');
};

const cubicBezier: Reader = (value, path) => {
  if (isText(value, /^(linear|ease(-in)?(-out)?|(cubic-bezier|steps|linear)\(.*\))$/)) return value;
  const fits = (each: unknown, at: number): boolean =>
    at % 2 ? isNumber(each) : within(each, 0, 1);
  return Array.isArray(value) && value.length === 4 && value.every(fits)
    ? `cubic-bezier(${value.join(', ')})`
    : bad(path, value, 'cubic Bézier curve', '[0.2, 0, 0, 1]');
};

const strokeStyle: Reader = (value, path) => {
  if (isText(value, /^(solid|dashed|dotted|double|groove|ridge|outset|inset)$/)) return value;
  const dashes = member(value, 'dashArray');
  if (!Array.isArray(dashes)) return bad(path, value, 'stroke style', '"solid"');
  for (const dash of dashes) dimension(dash, [...path, 'dashArray']);
  // A CSS border has no dash pattern of its own.
  return 'dashed';
};

/** Reads the members of a composite value, in order. */
function members(value: unknown, path: Path, readers: Record<string, Reader>): string[] {
  if (!isObject(value)) {
    fail(path, `${quote(value)} is no object. Give one with ${Object.keys(readers).join(', ')}.`);
  }
  return Object.entries(readers).map(([name, read]) => read(value[name], [...path, name]));
}

function list(value: unknown, path: Path, read: Reader): string {
  const items = [value].flat(Infinity);
  if (!items.length) fail(path, 'The list is empty. Give it an item, or remove the token.');
  return items.map((item) => read(item, path)).join(', ');
}

const shadowLayer: Reader = (value, path) => {
  if (isText(value, /^none$|\d /) || isText(value, /\d(px|r?em) /)) return value;
  const sizes = { offsetX: dimension, offsetY: dimension, blur: dimension, spread: dimension };
  const text = members(value, path, { ...sizes, color }).join(' ');
  return member(value, 'inset') === true ? `inset ${text}` : text;
};

const position: Reader = (value, path) =>
  isNumber(value)
    ? `${Number((Math.min(1, Math.max(0, value)) * 100).toFixed(4))}%`
    : bad(path, value, 'number', '0.5');

const lineHeight: Reader = (value, path) =>
  value === 'normal' ? value : (measure(value, LENGTH) ?? number(value, path));

const READERS: Record<string, Reader> = {
  color,
  dimension,
  duration,
  number,
  fontFamily,
  fontWeight,
  cubicBezier,
  strokeStyle,
  border: (value, path) =>
    members(value, path, { width: dimension, style: strokeStyle, color }).join(' '),
  transition: (value, path) =>
    members(value, path, { duration, timingFunction: cubicBezier, delay: duration }).join(' '),
  lineHeight,
  shadow: (value, path) => list(value, path, shadowLayer),
  gradient: (value, path) =>
    list(value, path, (stop) => members(stop, path, { color, position }).join(' ')),
};

/** A value of any type but `typography` as CSS, with its colours between marks. */
export function readValue(type: string, value: unknown, path: Path): string {
  return READERS[type]!(value, path);
}

/** A typography value as a group, since no one CSS property holds all of it. */
export function readTypography(value: unknown, path: Path): Record<string, string> {
  const all = { fontFamily, fontSize: dimension, fontWeight, letterSpacing: dimension, lineHeight };
  // Older tools leave some of these out.
  const given = Object.entries(all).filter(([name]) => member(value, name) !== undefined);
  const texts = members(value, path, given.length ? Object.fromEntries(given) : all);
  const group = Object.fromEntries(given.map(([name], index) => [name, texts[index]!]));
  if (!group.fontFamily || !group.fontSize) return group;
  const size = `${group.fontSize}/${group.lineHeight ?? 'normal'}`;
  return { ...group, font: `${group.fontWeight ?? 400} ${size} ${group.fontFamily}` };
}
