import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import { type Breakpoint, type Child, css, html, type Responsive, type Style } from '@tansy/html';
import type { AnyChild, MessagesOf } from '@tansy/html/internal';
import { ALIGNMENTS, type FlexAlign } from '../../shared/base/align.js';
import { eachWidth, type Space, spaceText } from '../../shared/base/space.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { readAreas } from './areas.js';
import { GridItem } from './grid-item.js';
import { gridParts } from './grid.styles.js';

/** The props of a {@link Grid}. An array gives a value per breakpoint. */
export interface GridProps extends WidgetProps {
  /** What it lays out, given with `.add()`. */
  children?: Child;
  /** Named areas, row by row: `'head head / nav main'`. A dot is an empty cell. */
  areas?: Responsive<string>;
  /** A number of equal columns, or their sizes: `'12rem 1fr'`. */
  columns?: Responsive<number | string>;
  /** A number of equal rows, or their sizes. By default each fits its content. */
  rows?: Responsive<number | string>;
  /** Makes as many columns as fit, each at least this wide, in place of `columns`. */
  minColumnWidth?: string;
  /** The space between cells: a step of the spacing scale, or a length. */
  gap?: Responsive<Space>;
  /** The space inside its edges: a step of the spacing scale, or a length. */
  padding?: Responsive<Space>;
  /** Where children sit in the height of their rows. They stretch by default. */
  align?: FlexAlign;
}

const tracks = (given: number | string): string =>
  typeof given === 'number' ? `repeat(${given}, minmax(0, 1fr))` : given;

function areaStyle(areas: GridProps['areas']): Style {
  const layouts = [eachWidth(areas, readAreas)].flat();
  let style = css().gridTemplateAreas(layouts.map((layout) => layout?.template));
  const names = new Set(layouts.flatMap((layout) => layout?.names ?? []));
  let shown: readonly string[] = [];
  for (const [index, layout] of layouts.entries()) {
    shown = layout?.names ?? shown;
    const absent = [...names].filter((name) => !shown.includes(name));
    if (!absent.length || !shown.length) continue;
    // Left in, an item without an area would make tracks of its own, whatever its display.
    // In React, two wrappers stand between.
    const hide = css().selector(
      `:is(&, & > tansy-content > *) > :is(${absent.map((name) => `[data-area=${name}]`).join()})`,
      css().display('none !important'),
    );
    const at = String(index) as Breakpoint;
    style = index === layouts.length - 1 ? style.onlyAndAbove(at, hide) : style.only(at, hide);
  }
  return style;
}

/** Lays out its children in rows and columns: `Grid.build().columns([1, 2, 4]).gap(4).add(…)`. */
export class Grid extends Widget<GridProps> {
  static parts = gridParts;
  static props = {
    ...widgetProps,
    children: 'content',
    areas: 'string',
    columns: 'auto',
    rows: 'auto',
    minColumnWidth: 'string',
    gap: 'auto',
    padding: 'auto',
    align: ALIGNMENTS,
  } as const satisfies PropDeclarations<GridProps>;

  /** Wraps children in a {@link GridItem}, which can fill an area or span columns. */
  static item<Children extends readonly AnyChild[]>(
    ...children: Children
  ): PropsBuilder<typeof GridItem, MessagesOf<Children[number]>> {
    return GridItem.build().add(...children);
  }

  view(): Child {
    const { children, areas, columns, rows, minColumnWidth, gap, padding, align, id } = this.props;
    const fitted = minColumnWidth && `repeat(auto-fill, minmax(min(${minColumnWidth}, 100%), 1fr))`;
    const layout = areaStyle(areas)
      .gridTemplateColumns(fitted ?? eachWidth(columns, tracks))
      .gridTemplateRows(eachWidth(rows, tracks))
      .gap(spaceText('Grid: the gap', gap))
      .padding(spaceText('Grid: the padding', padding))
      .alignItems(align);
    return html
      .div()
      .part(gridParts.root)
      .id(id)
      .class(this.props.class)
      .style(layout)
      .add(children);
  }
}
