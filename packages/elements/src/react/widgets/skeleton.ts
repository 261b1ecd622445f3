// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Skeleton as Widget } from '../../widgets/skeleton/skeleton.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Skeleton}. */
export type SkeletonProps = ReactProps<Widget, never, 'shape' | 'lines', never>;

/** Holds the place of content that is loading. It is only for the eye: mark the region `aria-busy`. */
export const Skeleton: (props: SkeletonProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Skeleton', []);
