import type { PropDeclarations } from '@tansy/core';
import { type Child, css, type CssValue, html } from '@tansy/html';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { flexItemParts } from './flexbox.styles.js';
import { ALIGNMENTS, type FlexAlign } from '../../shared/base/align.js';

/** The props of a {@link FlexItem}. */
export interface FlexItemProps extends WidgetProps {
  /** Its content. */
  children?: Child;
  /** Its share of the free space. It takes none by default. */
  grow?: number;
  /** Its share of a lack of space. With 0 it never shrinks. */
  shrink?: number;
  /** Its size before it grows or shrinks: a CSS length, or a keyword such as `auto`. */
  basis?: CssValue<'flexBasis'>;
  /** Where it is shown among the others. The Tab key and screen readers keep the written order. */
  order?: number;
  /** Where it sits across the direction, in place of the Flexbox's `align`. */
  align?: FlexAlign;
}

/** One child of a Flexbox, with a size or a place of its own: `Flexbox.item(search).grow(1)`. */
export class FlexItem extends Widget<FlexItemProps> {
  static parts = flexItemParts;
  static props = {
    ...widgetProps,
    children: 'content',
    grow: 'number',
    shrink: 'number',
    basis: 'string',
    order: 'number',
    align: ALIGNMENTS,
  } as const satisfies PropDeclarations<FlexItemProps>;

  view(): Child {
    const { children, grow, shrink, basis, order, align, id } = this.props;
    return html
      .div()
      .part(flexItemParts.root)
      .id(id)
      .class(this.props.class)
      .style(css().flexGrow(grow).flexShrink(shrink).flexBasis(basis).order(order).alignSelf(align))
      .add(children);
  }
}
