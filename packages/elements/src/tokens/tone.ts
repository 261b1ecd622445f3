/**
 * The colours of a widget's `tone`, as CSS values, so that one rule serves every tone:
 * `css().backgroundColor(tone.solid).color(tone.onSolid)`.
 */
export const tone = {
  solid: 'var(--tansy-tone-solid)',
  solidHover: 'var(--tansy-tone-solid-hover)',
  onSolid: 'var(--tansy-tone-on-solid)',
  soft: 'var(--tansy-tone-soft)',
  softHover: 'var(--tansy-tone-soft-hover)',
  text: 'var(--tansy-tone-text)',
} as const;
