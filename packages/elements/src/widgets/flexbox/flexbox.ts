import type { PropsBuilder, PropDeclarations } from '@tansy/core';
import { type Child, css, html, type Responsive } from '@tansy/html';
import type { AnyChild, MessagesOf } from '@tansy/html/internal';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { fillParent } from './fill-parent.js';
import { fillViewport } from './fill-viewport.js';
import { ALIGNMENTS, type FlexAlign } from '../../shared/base/align.js';
import { FlexItem } from './flex-item.js';
import { flexboxParts } from './flexbox.styles.js';
import { type Space, spaceText } from '../../shared/base/space.js';

const DIRECTIONS = ['row', 'column', 'row-reverse', 'column-reverse'] as const;

/** The props of a {@link Flexbox}, a {@link Row} and a {@link Column}. An array gives a value per breakpoint. */
export interface FlexboxProps extends WidgetProps {
  /** What it lays out, given with `.add()`. */
  children?: Child;
  /** The way its children run. A row follows the direction of the text. */
  direction?: Responsive<(typeof DIRECTIONS)[number]>;
  /** Starts a new line when the children do not fit. */
  wrap?: boolean;
  /** The space between children: a step of the spacing scale, or a length. */
  gap?: Responsive<Space>;
  /** The space inside its edges: a step of the spacing scale, or a length. */
  padding?: Responsive<Space>;
  /** Where children sit across the direction. They stretch by default. */
  align?: FlexAlign;
  /** Where children sit along the direction. */
  justify?: 'start' | 'center' | 'end' | 'space-between' | 'space-around' | 'space-evenly';
  /** Centres the children both ways. `align` and `justify` each win over it. */
  center?: boolean;
  /** Fills its parent, or the viewport when it is all that the page shows. */
  full?: boolean;
  /** Sits in a line of text, as wide as its children. */
  inline?: boolean;
}

/** Lays out its children along one axis: `Flexbox.build().gap(2).add(a, b)`. */
export class Flexbox extends Widget<FlexboxProps> {
  static parts = flexboxParts;
  static props = {
    ...widgetProps,
    children: 'content',
    direction: { kind: DIRECTIONS, default: 'row' as FlexboxProps['direction'] },
    wrap: 'boolean',
    gap: 'auto',
    padding: 'auto',
    align: ALIGNMENTS,
    justify: ['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly'],
    center: 'boolean',
    full: 'boolean',
    inline: 'boolean',
  } as const satisfies PropDeclarations<FlexboxProps>;

  /** Wraps children in a {@link FlexItem}, which can grow, shrink or move on its own. */
  static item<Children extends readonly AnyChild[]>(
    ...children: Children
  ): PropsBuilder<typeof FlexItem, MessagesOf<Children[number]>> {
    return FlexItem.build().add(...children);
  }

  view(): Child {
    const { children, direction, wrap, gap, padding, align, justify, center, full } = this.props;
    // Plain `center` would push the start of an overflow out of the reach of scrolling.
    const middle = center ? 'safe center' : undefined;
    const layout = css()
      .flexDirection(direction)
      .flexWrap(wrap ? 'wrap' : undefined)
      .gap(spaceText('Flexbox: the gap', gap))
      .padding(spaceText('Flexbox: the padding', padding))
      .alignItems(align ?? middle)
      .alignContent(align ? undefined : middle)
      .justifyContent(justify ?? middle);
    return html
      .div()
      .part(flexboxParts.root)
      .id(this.props.id)
      .class(this.props.class)
      .style(layout)
      .dataset('inline', this.props.inline ? '' : undefined)
      .add(children)
      .when(full, (box) => box.dataset('full', '').onMount(fillParent).onMount(fillViewport));
  }
}

/** A {@link Flexbox} whose children run side by side. */
export class Row extends Flexbox {}

/** A {@link Flexbox} whose children run from top to bottom. */
export class Column extends Flexbox {
  static props = { ...Flexbox.props, direction: { kind: DIRECTIONS, default: 'column' } } as const;
}
