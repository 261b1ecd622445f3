// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Grid as Widget } from '../../widgets/grid/grid.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Grid}. */
export type GridProps = ReactProps<Widget, 'children', never, never>;

/** Lays out its children in rows and columns: `Grid.build().columns([1, 2, 4]).gap(4).add(…)`. */
export const Grid: (props: GridProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Grid', ['children']);
