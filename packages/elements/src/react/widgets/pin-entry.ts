// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { PinEntry as Widget } from '../../widgets/pin-entry/pin-entry.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link PinEntry}. */
export type PinEntryProps = ReactProps<Widget, 'hint' | 'error', 'length', never>;

/** A field for a one-time code. It is one native input, so pasting and autofill fill every cell. */
export const PinEntry: (props: PinEntryProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'PinEntry', ['hint', 'error']);
