// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { SegmentedControl as Widget } from '../../widgets/segmented-control/segmented-control.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link SegmentedControl}. */
export type SegmentedControlProps<Value = string> = ReactProps<Widget<Value>, 'options.icon' | 'hint' | 'error', never, never>;

/** A row of short options, as high as a button, of which one is chosen. */
export const SegmentedControl: <Value = string>(props: SegmentedControlProps<Value>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'SegmentedControl', ['options.icon', 'hint', 'error']);
