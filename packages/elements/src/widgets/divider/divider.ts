import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { type Orientation, ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { optionalPart } from '../../shared/base/has-content.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { dividerParts as parts } from './divider.styles.js';

/** The props of a {@link Divider}. */
export interface DividerProps extends WidgetProps {
  /** Text in the middle of the line. */
  label?: string;
  /** A vertical one takes the height of the row that it is in. */
  orientation?: Orientation;
}

/** A line between things: `Divider.build()`. */
export class Divider extends PlainView<DividerProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    label: 'string',
    orientation: { kind: ORIENTATIONS, default: 'horizontal' },
  } as const satisfies PropDeclarations<DividerProps>;

  view(): Child {
    const { label, orientation } = this.props;
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role('separator')
      .aria('orientation', orientation)
      .aria('label', label)
      .add(optionalPart(parts.label, label));
  }
}
