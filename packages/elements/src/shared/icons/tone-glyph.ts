import type { SvgBuilder } from '@tansy/html';
import type { Tone } from '../base/vocabulary.js';
import { glyph } from './glyph.js';

const RING = 'M1.75 8a6.25 6.25 0 1 0 12.5 0a6.25 6.25 0 1 0-12.5 0';
const PATHS: Partial<Record<Tone, string>> = {
  success: `${RING}M5.5 8.2l1.8 1.8l3.2-3.7`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v2.7M8 11.3v.01',
  danger: `${RING}M8 5v3.3M8 10.8v.01`,
};

/** The sign of a tone, so that colour is not all that says it. */
export function toneGlyph(tone: Tone): SvgBuilder<'svg'> {
  return glyph(PATHS[tone] ?? `${RING}M8 7.5V11M8 5.2v.01`);
}
