// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Breadcrumb as Widget } from '../../widgets/breadcrumb/breadcrumb.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Breadcrumb}. */
export type BreadcrumbProps = ReactProps<Widget, never, never, never>;

/** The way from the top of a site to the current page: `Breadcrumb.build().items([…])`. */
export const Breadcrumb: (props: BreadcrumbProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Breadcrumb', []);
