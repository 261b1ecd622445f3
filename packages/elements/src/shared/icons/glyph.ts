import { svg, type SvgBuilder } from '@tansy/html';

/** A widget's own small drawing: one stroked path on a grid of 16, as large as the text. */
export function glyph(path: string, stroke = 1.5): SvgBuilder<'svg'> {
  const frame = svg.svg().viewBox('0 0 16 16').width('1em').height('1em').aria('hidden', true);
  const pen = svg.path().fill('none').stroke('currentColor').strokeWidth(stroke);
  return frame.add(pen.strokeLinecap('round').strokeLinejoin('round').d(path));
}

/** The path of a cross, for closing, clearing and removing. */
export const CROSS = 'M4 4l8 8m0-8l-8 8';
