// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { GridItem as Widget } from '../../widgets/grid/grid-item.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link GridItem}. */
export type GridItemProps = ReactProps<Widget, 'children', never, never>;

/** One child of a Grid, with a place of its own: `Grid.item(menu).area('nav')`. */
export const GridItem: (props: GridItemProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'GridItem', ['children']);
