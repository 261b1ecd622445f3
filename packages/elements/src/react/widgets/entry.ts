// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Entry as Widget } from '../../widgets/entry/entry.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Entry}. */
export type EntryProps = ReactProps<Widget, 'leading' | 'trailing' | 'hint' | 'error', 'type', never>;

/** A field for one line of text: `Entry.build().label('Email').type('email')`. */
export const Entry: (props: EntryProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Entry', ['leading', 'trailing', 'hint', 'error']);
