import { entriesOf, fail, field, isObject, type Json, loose, textIn } from '../json.js';
import { calculate, pixelsOf } from './arithmetic.js';
import { fromChannels, standardColor } from './colors.js';
import type { Kind } from './kinds.js';

type Path = readonly string[];
type Meaning = (value: unknown, path: Path) => unknown;

/** No line is this many times as high as its text, so such a number is in pixels. */
const TALLEST_RATIO = 4;
const UNITS: Record<string, string> = {
  pixel: 'px',
  pixels: 'px',
  percent: '%',
  dp: 'px',
  sp: 'px',
};

const tidy = (size: number): number => Number(size.toFixed(4));

/** A number and its unit, in any of their spellings and after any arithmetic. */
function amountOf(value: unknown): [size: number, unit: string] | undefined {
  const given = isObject(value)
    ? `${textIn(field(value, 'value'))}${textIn(field(value, 'unit'))}`
    : textIn(value);
  const text = (calculate(given) ?? given).trim().toLowerCase();
  const [, size, unit = ''] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?([a-z]+|%)?$/.exec(text) ?? [];
  return size ? [Number(size), Object.hasOwn(UNITS, unit) ? UNITS[unit]! : unit] : undefined;
}

/** Gives a meaning for amounts, and leaves any other value for the reader to take or refuse. */
const ofAmount =
  (mean: (size: number, unit: string, path: Path) => unknown): Meaning =>
  (value, path) => {
    const amount = amountOf(value);
    return (amount && mean(...amount, path)) ?? value;
  };

// Figma stores single-precision numbers, so that 0.1 comes as 0.10000000149.
const length = ofAmount(
  (size, unit) => `${/\.\d{7}/.test(String(size)) ? tidy(size) : size}${unit || 'px'}`,
);
const number = ofAmount((size, unit) => (unit ? `${size}${unit}` : size));
const duration = ofAmount((size, unit) => `${size}${unit || (size && size < 10 ? 's' : 'ms')}`);
const letterSpacing: Meaning = (value, path) =>
  length(
    ofAmount((size, unit) => (unit === '%' ? `${tidy(size / 100)}em` : undefined))(value, path),
    path,
  );

const opacity = ofAmount((size, unit, path) => {
  const share = unit === '%' || size > 1 ? size / 100 : size;
  if (share >= 0 && share <= 1 && (unit === '%' || !unit)) return tidy(share);
  return fail(path, `${size}${unit} is no opacity. Give one such as 0.4 or "40%".`);
});

const lineHeight: Meaning = (value, path) =>
  /^(auto|normal)$/i.test(textIn(field(value, 'unit') ?? value))
    ? 'normal'
    : ofAmount((size, unit) => {
        if (unit === '%') return tidy(size / 100);
        return unit || size > TALLEST_RATIO ? `${tidy(size)}${unit || 'px'}` : tidy(size);
      })(value, path);

const WEIGHT_NAMES: Record<string, string> = {
  '': 'regular',
  roman: 'regular',
  demi: 'semibold',
  semilight: '350',
  demilight: '350',
};

const fontWeight: Meaning = (value, path) => {
  if (typeof value !== 'string' || amountOf(value)) return number(value, path);
  // Figma names a whole style, such as "Semi Bold Italic".
  const name = loose(value).replace(
    /italic|oblique|(semi|extra)?(condensed|extended|expanded)/g,
    '',
  );
  return value.trim() && Object.hasOwn(WEIGHT_NAMES, name) ? WEIGHT_NAMES[name] : name;
};

function color(value: unknown): unknown {
  if (typeof value !== 'string') return standardColor(value);
  // Figma shows and copies a colour without its "#".
  if (/^[\da-f]{6}$/i.test(value.trim())) return `#${value.trim()}`;
  return fromChannels(value.trim().replace(/\s+/g, ' ')) ?? standardColor(value);
}

/** The first of a composite's members that it has, by any of their names. */
const pick = (value: unknown, ...names: string[]): unknown =>
  names.map((name) => field(value, name)).find((each) => each !== undefined && each !== '');

function shadowLayer(value: unknown, path: Path): unknown {
  if (!isObject(value)) return value;
  const size = (...names: string[]): unknown =>
    length(pick(value, ...names) ?? field(value.offset, names[1] ?? '') ?? 0, path);
  const type = loose(textIn(pick(value, 'type', '$type', 'shadowType')));
  if (!/^(inner|inset|drop|outer|box|)(shadow)?$/.test(type)) {
    fail(path, `"${type}" is no type of shadow. Give "dropShadow" or "innerShadow".`);
  }
  return {
    offsetX: size('offsetX', 'x'),
    offsetY: size('offsetY', 'y'),
    blur: size('blur', 'radius'),
    spread: size('spread'),
    color: standardColor(field(value, 'color')),
    inset: type.startsWith('in') || /^true$/i.test(String(field(value, 'inset'))),
  };
}

function typography(value: unknown, path: Path): unknown {
  if (!isObject(value)) return value;
  const meanings: Record<string, Meaning> = {
    fontFamily: (each) => each,
    fontSize: length,
    fontWeight,
    letterSpacing,
    lineHeight,
  };
  const members = Object.entries(meanings).flatMap(([name, mean]) => {
    const given = pick(value, name, `${name}s`, name.replace(/y$/, 'ies'));
    return given === undefined ? [] : [[name, mean(given, [...path, name])]];
  });
  const meant = Object.fromEntries(members) as Json;
  const [size, height] = [meant.fontSize, meant.lineHeight].map((each) => pixelsOf(textIn(each)));
  const isPercent =
    !amountOf(field(value, 'lineHeight'))?.[1] &&
    size &&
    height &&
    height >= 100 &&
    height > size * 2.5;
  return isPercent ? { ...meant, lineHeight: height / 100 } : meant;
}

function border(value: unknown, path: Path): unknown {
  if (!isObject(value)) return value;
  const style = field(value, 'style') ?? 'solid';
  return {
    width: length(pick(value, 'width', 'weight'), path),
    style: typeof style === 'string' ? style.toLowerCase() : style,
    color: standardColor(field(value, 'color')),
  };
}

function transition(value: unknown, path: Path): unknown {
  if (!isObject(value)) return value;
  const easing = pick(value, 'timingFunction', 'easingFunction');
  const points = ['x1', 'y1', 'x2', 'y2'].map((name) => number(field(easing, name), path));
  return {
    duration: duration(field(value, 'duration'), path),
    timingFunction:
      isObject(easing) && 'x1' in easing ? points.map((each) => tidy(Number(each))) : easing,
    delay: duration(field(value, 'delay') ?? 0, path),
  };
}

const eachOf =
  (mean: Meaning): Meaning =>
  (value, path) =>
    Array.isArray(value) ? value.flat(Infinity).map((each) => mean(each, path)) : mean(value, path);

const MEANINGS: Partial<Record<Kind, Meaning>> = {
  color,
  dimension: length,
  letterSpacing,
  lineHeight,
  opacity,
  number,
  duration,
  fontWeight,
  border,
  transition,
  typography,
  shadow: eachOf(shadowLayer),
  gradient: (value, path) =>
    eachOf((stop) => (isObject(stop) ? { ...stop, color: standardColor(stop.color) } : stop))(
      field(value, 'stops') ?? value,
      path,
    ),
};

/** A value as its author meant it, in the form that the standard has for its kind. */
export function meant(kind: Kind, value: unknown, path: Path): unknown {
  return MEANINGS[kind]?.(value, path) ?? value;
}

const SIDES = ['top right bottom left', 'topLeft topRight bottomRight bottomLeft'];

/** The lengths of a value that has two to four, as for sides or corners. */
export function severalLengths(value: unknown): string | undefined {
  const names = SIDES.map((each) => each.split(' ')).find(([first]) =>
    entriesOf(value).some(([name]) => name === first),
  );
  const text = textIn(value).trim();
  const parts = names
    ? names.map((name) => field(value, name))
    : (calculate(text) ?? text).split(/\s+/);
  if (parts.length < 2 || parts.length > 4 || !parts.every(amountOf)) return undefined;
  const lengths = parts.map((each) => length(each, []) as string);
  return new Set(lengths).size === 1 ? lengths[0] : lengths.join(' ');
}
