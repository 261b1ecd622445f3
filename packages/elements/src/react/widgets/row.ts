// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Row as Widget } from '../../widgets/flexbox/flexbox.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Row}. */
export type RowProps = ReactProps<Widget, 'children', 'direction', never>;

/** A Flexbox whose children run side by side. */
export const Row: (props: RowProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Row', ['children']);
