// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Divider as Widget } from '../../widgets/divider/divider.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Divider}. */
export type DividerProps = ReactProps<Widget, never, 'orientation', never>;

/** A line between things: `Divider.build()`. */
export const Divider: (props: DividerProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Divider', []);
