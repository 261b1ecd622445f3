// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Spinner as Widget } from '../../widgets/spinner/spinner.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Spinner}. */
export type SpinnerProps = ReactProps<Widget, never, never, never>;

/** A turning ring, for a wait of unknown length: `Spinner.build()`. */
export const Spinner: (props: SpinnerProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Spinner', []);
