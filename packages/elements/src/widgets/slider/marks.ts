import { type Child, html } from '@tansy/html';
import type { SliderProps } from './slider.props.js';
import { sliderParts } from './slider.styles.js';
import { fractionOf, type Scale } from './thumbs.js';

/** The `style` that gives a node its places along the track. Inline, since a class for each would pile up. */
export function placeAt(from: number, to = from): string {
  return `--tansy-slider-from:${from * 100}%;--tansy-slider-to:${to * 100}%`;
}

/** The marks that are on the track. */
export function marksOf(
  marks: SliderProps['marks'],
  scale: Scale,
): { value: number; label?: string }[] {
  return (marks ?? [])
    .map((mark) => (typeof mark === 'number' ? { value: mark } : mark))
    .filter(({ value }) => value >= scale.min && value <= scale.max);
}

/** The ticks beside the track, and their labels. A thumb announces the label that it is on. */
export function viewMarks(marks: ReturnType<typeof marksOf>, scale: Scale): Child {
  if (!marks.length) return null;
  const views = marks.map(({ value, label }) =>
    html
      .div()
      .part(sliderParts.mark)
      .dataset('edge', value === scale.min ? 'start' : value === scale.max ? 'end' : undefined)
      .dataset('value', String(value))
      .attr('style', placeAt(fractionOf(value, scale)))
      .add(label ? html.span().part(sliderParts.markLabel).add(label) : null),
  );
  return html.div().part(sliderParts.marks).aria('hidden', true).add(views);
}
