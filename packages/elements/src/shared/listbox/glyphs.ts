import { svg, type SvgBuilder } from '@tansy/html';

const PATHS = {
  check: 'm3 8.5 3.5 3.5L13 4.5',
  chevron: 'm4 6 4 4 4-4',
  cross: 'm4 4 8 8m0-8-8 8',
};

/** A small decorative sign, as tall as the text. */
export function glyph(name: keyof typeof PATHS): SvgBuilder<'svg'> {
  const frame = svg.svg().viewBox('0 0 16 16').width('1em').height('1em').aria('hidden', true);
  const pen = frame.fill('none').stroke('currentColor').strokeWidth(1.75);
  return pen.strokeLinecap('round').strokeLinejoin('round').add(svg.path().d(PATHS[name]));
}
