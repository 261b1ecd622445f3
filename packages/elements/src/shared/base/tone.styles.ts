import { css, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import type { Tone } from './vocabulary.js';

const TONES = {
  neutral: 'onNeutral',
  accent: 'onAccent',
  success: 'onSuccess',
  warning: 'onWarning',
  danger: 'onDanger',
} as const satisfies Record<Tone, string>;

function byTone(styleOf: (tone: Tone) => Style): Style {
  const tones = Object.keys(TONES) as Tone[];
  return tones.reduce((style, each) => style.state(`[data-tone=${each}]`, styleOf(each)), css());
}

/** The colours of an element's `data-tone`, where `toneColors` applies. */
export const tone = {
  solid: 'var(--_solid)',
  solidHover: 'var(--_solid-hover)',
  onSolid: 'var(--_on-solid)',
  soft: 'var(--_soft)',
  softHover: 'var(--_soft-hover)',
  text: 'var(--_text)',
} as const;

/** Fills `tone` from the element's `data-tone`, so that a variant is written once for all tones. */
export const toneColors: Style = /* @__PURE__ */ byTone((name) =>
  css()
    .variable('--_solid', token.color[name])
    .variable('--_solid-hover', token.color[`${name}Hover`])
    .variable('--_on-solid', token.color[TONES[name]])
    .variable('--_soft', token.color[`${name}Soft`])
    .variable('--_soft-hover', token.color[`${name}SoftHover`])
    .variable('--_text', token.color[`${name}Text`]),
);

/** Colours text by the element's `data-tone`, if it has one. */
export const toneText: Style = /* @__PURE__ */ byTone((name) =>
  css().color(token.color[`${name}Text`]),
);
