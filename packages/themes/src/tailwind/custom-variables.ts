import { tokenText } from '@tansy/elements/internal';
import { colorsNamed } from 'culori/fn';
import { customProperty, flatten } from '../custom-tokens.js';
import type { CustomTokens } from '../theme.js';

const COLOR =
  /^(#[\da-f]+$|(light-dark|color(-mix)?|rgba?|hsla?|hwb|(ok)?l(ab|ch))\(|var\(--tansy-(color|tone)-|(transparent|currentcolor)$)/i;
const LENGTH = /^(0$|-?[\d.]+(px|r?em|ch|r?lh|[sld]?v[whib]|%)$|(calc|clamp|min|max)\()/i;
const NUMBER = /^[\d.]+$/;
const ANY = /^/;

/** The namespace of a token is the first whose words its name has, and whose shape its value has. */
const NAMESPACES: readonly [namespace: string, words: RegExp, shape: RegExp][] = [
  [
    'shadow',
    /shadow|elevation/,
    /(^| )(0|-?[\d.]+(px|r?em)) (0|-?[\d.]+(px|r?em))( |$)(?![^(]*\))/,
  ],
  ['color', ANY, COLOR],
  ['ease', ANY, /^(cubic-bezier|linear|steps)\(|^ease(-in)?(-out)?$/i],
  ['transition-duration', ANY, /^[\d.]+m?s$/i],
  ['radius', /radius|radii|rounded|corner/, LENGTH],
  ['tracking', /letter-spacing|tracking/, LENGTH],
  ['leading', /line-height|leading/, /^[\d.]+[a-z%]*$/i],
  ['font-weight', /weight/, NUMBER],
  ['opacity', /opacity/, NUMBER],
  ['border-width', /(border|stroke)-width/, LENGTH],
  ['text', /font|text|typography/, LENGTH],
  ['spacing', ANY, LENGTH],
  ['font', /font|family|typeface/, /^["'a-z-]/i],
];

function namespaceOf(name: string, value: string): string | undefined {
  // A reference to another token holds that token's value as its fallback.
  const text = /^var\(--tansy-[\w-]+, ([^]*)\)$/.exec(value)?.[1];
  if (text) return namespaceOf(name, text);
  if (Object.hasOwn(colorsNamed, value.toLowerCase())) return 'color';
  return NAMESPACES.find(([, words, shape]) => words.test(name) && shape.test(value))?.[0];
}

/** The declarations of Tailwind's theme variables for those custom tokens whose kind can be told. */
export function customVariables(custom: CustomTokens): string[] {
  return flatten(custom).flatMap(([path, value]) => {
    const property = customProperty(path);
    // It keeps its `custom`, so that a `blue.500` or an `accent` takes no other utility's place.
    const name = property.slice('--tansy-'.length);
    const text = tokenText(value).trim();
    const namespace = namespaceOf(name, text);
    return namespace ? `--${namespace}-${name}: var(${property}, ${text})` : [];
  });
}
