// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Column as Widget } from '../../widgets/flexbox/flexbox.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Column}. */
export type ColumnProps = ReactProps<Widget, 'children', 'direction', never>;

/** A Flexbox whose children run from top to bottom. */
export const Column: (props: ColumnProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Column', ['children']);
