import { css, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import type { Tone } from './vocabulary.js';

const TONES = {
  neutral: 'onNeutral',
  accent: 'onAccent',
  success: 'onSuccess',
  warning: 'onWarning',
  danger: 'onDanger',
  info: 'onInfo',
} as const satisfies Record<Tone, string>;

function byTone(styleOf: (tone: Tone) => Style): Style {
  const tones = Object.keys(TONES) as Tone[];
  return tones.reduce((style, each) => style.state(`[data-tone=${each}]`, styleOf(each)), css());
}

/** Fills `tone` from the element's `data-tone`, so that a variant is written once for all tones. */
export const toneColors: Style = /* @__PURE__ */ byTone((name) =>
  css()
    .variable('--tansy-tone-solid', token.color[name])
    .variable('--tansy-tone-solid-hover', token.color[`${name}Hover`])
    .variable('--tansy-tone-on-solid', token.color[TONES[name]])
    .variable('--tansy-tone-soft', token.color[`${name}Soft`])
    .variable('--tansy-tone-soft-hover', token.color[`${name}SoftHover`])
    .variable('--tansy-tone-text', token.color[`${name}Text`]),
);

/** Colours text by the element's `data-tone`, if it has one. */
export const toneText: Style = /* @__PURE__ */ byTone((name) =>
  css().color(token.color[`${name}Text`]),
);
