import type { TokenValue } from '@tansy/elements/internal';
import { parseColor } from '../../color/color.js';
import { CSS_TYPE } from '../formats/stylesheet.js';
import { attempt, DesignTokenError, fail, isObject, member, quote, textIn } from '../json.js';
import type { Notes } from '../notes.js';
import type { Resolved } from '../resolve.js';
import { calculate } from './arithmetic.js';
import { fromChannels, standardColor } from './colors.js';
import { isValue } from './contained.js';
import { type Kind, kindByUse, kindOfType } from './kinds.js';
import { meant, severalLengths } from './meaning.js';
import { readTypography } from './read-value.js';
import { joinSchemes } from './schemes.js';
import { writeValue } from './write-value.js';

/** A token in the light, and in the dark. Both are one object if only one scheme has it. */
export type Pair = readonly [light: Resolved, dark: Resolved];

/** How far an import's values are interpreted, and where to say so. */
export interface Reading {
  /** Whether it is one file in the standard format, where a `number` is no length. */
  readonly isPlain: boolean;
  /** Whether Tansy wrote it, so that any value that CSS takes stands as it is. */
  readonly isLiteral: boolean;
  readonly notes?: Notes | undefined;
}

const STANDARD: Partial<Record<Kind, string>> = { letterSpacing: 'dimension', opacity: 'number' };

const isBareNumber = (value: unknown): boolean =>
  /^-?[\d.]+$/.test(calculate(textIn(value)) ?? textIn(value));

function warnOfDark({ notes }: Reading, { path }: Resolved): void {
  notes?.warn(path, 'Only colours can differ in the dark, so the light value holds.');
}

/** A token as CSS of one kind. Throws if it is none. */
export function valueAs(kind: Kind, pair: Pair, reading: Reading): TokenValue {
  const fault = pair[0].fault ?? pair[1].fault;
  if (fault) throw fault;
  const join = ([light, dark]: readonly Resolved[]): TokenValue =>
    joinSchemes(STANDARD[kind] ?? kind, light!, dark!, () => warnOfDark(reading, pair[0]));
  // What is CSS already keeps its spelling, but for kinds whose numbers may mean something else.
  const isOpen = !reading.isLiteral && /^(opacity|lineHeight|letterSpacing)$/.test(kind);
  const literal = isOpen ? undefined : attempt(() => join(pair));
  if (literal !== undefined && !(literal instanceof DesignTokenError)) return literal;
  return join(pair.map((token) => ({ ...token, value: meant(kind, token.value, token.path) })));
}

/** What kind of value a token has: by its type, or else by what it holds and what it is called. */
function kindOf(token: Resolved, { isPlain, isLiteral }: Reading): Kind | undefined {
  const { type, value } = token;
  const kind = kindOfType(type);
  const text = textIn(value);
  if (kind === 'typography' && !isObject(value) && type !== kind) return undefined;
  if (!kind && text && writeValue(text, 'color')) return 'color';
  if (isLiteral) return kind;
  const used = kindByUse(token);
  if (kind === 'dimension') return used === 'lineHeight' && isBareNumber(value) ? used : kind;
  if (kind && kind !== 'number') return kind;
  if (type === CSS_TYPE) {
    return fromChannels(text) || /^(color-mix\(|var\(--color-)/i.test(text) ? 'color' : undefined;
  }
  if (!kind && (member(value, 'colorSpace') ?? parseColor(textIn(standardColor(value)))))
    return 'color';
  if (used === 'fontWeight' && !kind && text) {
    return /^\d+$|^(thin|(extra|ultra|semi|demi)?.?(light|bold)|regular|medium|black|heavy)$/i.test(
      text,
    )
      ? used
      : kind;
  }
  const isKept = isPlain && used !== 'lineHeight' && used !== 'opacity';
  return used && !isKept && isBareNumber(value) ? used : kind;
}

/** A token as a custom token: CSS, or a group for typography. Throws if it cannot be one. */
export function customValue(pair: Pair, reading: Reading): unknown {
  const [light, dark] = pair;
  const { path, value, fault = dark.fault } = light;
  if (fault) throw fault;
  const kind = kindOf(light, reading);
  const read = (): unknown => {
    if (kind && kind !== 'typography') return valueAs(kind, pair, reading);
    if (JSON.stringify(value) !== JSON.stringify(dark.value)) warnOfDark(reading, light);
    if (kind) return readTypography(reading.isLiteral ? value : meant(kind, value, path), path);
    const text = typeof value === 'boolean' ? '' : textIn(value);
    if (isValue(text)) return text;
    return fail(
      path,
      `${quote(value)} is not CSS and has no known $type, so the theme leaves it out.`,
    );
  };
  const result = attempt(read);
  if (!(result instanceof DesignTokenError)) return result;
  const text = textIn(value).trim();
  // Designers put these where the standard has one number or one colour.
  const spare =
    (kind === 'dimension' && (severalLengths(value) ?? (/^(auto|none)$/i.test(text) && text))) ||
    (kind === 'number' && attempt(() => valueAs('dimension', pair, reading))) ||
    (kind === 'color' && /^[a-z-]+-gradient\(/i.test(text) && isValue(text) && text) ||
    // A type of another tool's says less about its value than one of the standard does.
    (kind !== light.type &&
      /^(shadow|border|duration|cubicBezier|transition)$/.test(kind ?? '') &&
      isValue(text) &&
      text);
  if (typeof spare !== 'string') throw result;
  return spare;
}
