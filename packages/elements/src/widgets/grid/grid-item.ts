import type { PropDeclarations } from '@tansy/core';
import { type Child, css, html, type Responsive } from '@tansy/html';
import { show } from '@tansy/html/internal';
import { eachWidth } from '../../shared/base/space.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { isAreaName } from './areas.js';
import { gridItemParts } from './grid.styles.js';

/** The props of a {@link GridItem}. */
export interface GridItemProps extends WidgetProps {
  /** Its content. */
  children?: Child;
  /** The named area that it fills. It is hidden at widths whose layout leaves that area out. */
  area?: string;
  /** How many columns it spans, if it has no area. */
  span?: Responsive<number>;
}

/** One child of a Grid, with a place of its own: `Grid.item(menu).area('nav')`. */
export class GridItem extends Widget<GridItemProps> {
  static parts = gridItemParts;
  static props = {
    ...widgetProps,
    children: 'content',
    area: 'string',
    span: 'number',
  } as const satisfies PropDeclarations<GridItemProps>;

  view(): Child {
    const { children, area, span, id } = this.props;
    if (area !== undefined && !isAreaName(area)) {
      throw new RangeError(
        `GridItem: ${show(area)} cannot name an area. Use a word such as "main".`,
      );
    }
    const place = area
      ? css().gridArea(area)
      : css().gridColumn(eachWidth(span, (count) => `span ${count}`));
    return html
      .div()
      .part(gridItemParts.root)
      .id(id)
      .class(this.props.class)
      .dataset('area', area)
      .style(place)
      .add(children);
  }
}
