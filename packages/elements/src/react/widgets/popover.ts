// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Popover as Widget } from '../../widgets/popover/popover.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Popover}. */
export type PopoverProps = ReactProps<Widget, 'trigger' | 'children', 'placement', never>;

/** Content beside a button, which leaves the page in use: `Popover.build().label('Share').trigger(…).add(…)`. */
export const Popover: (props: PopoverProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Popover', ['trigger', 'children']);
