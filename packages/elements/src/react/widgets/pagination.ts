// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Pagination as Widget } from '../../widgets/pagination/pagination.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Pagination}. */
export type PaginationProps = ReactProps<Widget, never, 'siblings', never>;

/** Buttons for the pages of a long list: `Pagination.build().count(20).page(3)`. */
export const Pagination: (props: PaginationProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Pagination', []);
