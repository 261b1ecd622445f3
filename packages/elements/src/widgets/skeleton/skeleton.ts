import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, css, html } from '@tansy/html';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { skeletonParts as parts } from './skeleton.styles.js';

const MAX_LINES = 100;

/** The props of a {@link Skeleton}. */
export interface SkeletonProps extends WidgetProps {
  /** What it stands in for. */
  shape?: 'text' | 'circle' | 'block';
  /** How many lines of text, up to 100. */
  lines?: number;
  /** Its width, as a CSS length. */
  width?: string;
  /** The height of a block, as a CSS length. */
  height?: string;
}

/** Holds the place of content that is loading. It is only for the eye: mark the region `aria-busy`. */
export class Skeleton extends PlainView<SkeletonProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    shape: { kind: ['text', 'circle', 'block'], default: 'text' },
    lines: { kind: 'number', default: 1 },
    width: 'string',
    height: 'string',
  } as const satisfies PropDeclarations<SkeletonProps>;

  view(): Child {
    const { shape, lines = 1, width, height } = this.props;
    const length = shape === 'text' ? Math.min(lines, MAX_LINES) : 1;
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .aria('hidden', true)
      .dataset('shape', shape)
      .style(css().inlineSize(width).blockSize(height))
      .add(Array.from({ length }, () => html.div().part(parts.shape)));
  }
}
