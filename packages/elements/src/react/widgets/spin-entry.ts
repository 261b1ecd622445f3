// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { SpinEntry as Widget } from '../../widgets/spin-entry/spin-entry.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link SpinEntry}. */
export type SpinEntryProps = ReactProps<Widget, 'hint' | 'error', never, never>;

/** A field for a number, which can be typed, pasted or stepped. */
export const SpinEntry: (props: SpinEntryProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'SpinEntry', ['hint', 'error']);
