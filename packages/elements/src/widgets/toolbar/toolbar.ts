import type { PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { type Orientation, ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { Roving } from '../../shared/focus/roving.js';
import { toolbarParts as parts } from './toolbar.styles.js';

/** The props of a {@link Toolbar}. */
export interface ToolbarProps extends WidgetProps {
  /** Names it for assistive technology. */
  label: string;
  /** Its controls, given with `.add()`. */
  children?: Child;
  /** The way that they run. */
  orientation?: Orientation;
}

/** Controls that share one tab stop, with the arrow keys between them: `Toolbar.build().label('Format').add(…)`. */
export class Toolbar extends Widget<ToolbarProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    label: 'string',
    children: 'content',
    orientation: { kind: ORIENTATIONS, default: 'horizontal' },
  } as const satisfies PropDeclarations<ToolbarProps>;

  readonly #roving = new Roving();

  view(): Child {
    const { label, children, orientation } = this.props;
    return this.#roving
      .box(html.div(), orientation)
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role('toolbar')
      .aria('label', label)
      .aria('orientation', orientation)
      .add(children);
  }
}
