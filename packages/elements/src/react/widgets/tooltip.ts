// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Tooltip as Widget } from '../../widgets/tooltip/tooltip.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Tooltip}. */
export type TooltipProps = ReactProps<Widget, 'children', 'placement' | 'delay', never>;

/** A short description on hover and keyboard focus: `Tooltip.build().text('Saves a copy').add(button)`. */
export const Tooltip: (props: TooltipProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Tooltip', ['children']);
