import type { SvgBuilder } from '@tansy/html';
import { CROSS, glyph as draw } from '../icons/glyph.js';

const PATHS = { check: 'm3 8.5 3.5 3.5L13 4.5', chevron: 'm4 6 4 4 4-4', cross: CROSS };

/** A small decorative sign, as tall as the text. */
export function glyph(name: keyof typeof PATHS): SvgBuilder<'svg'> {
  return draw(PATHS[name], 1.75);
}
