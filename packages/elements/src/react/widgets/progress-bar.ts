// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { ProgressBar as Widget } from '../../widgets/progress-bar/progress-bar.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link ProgressBar}. */
export type ProgressBarProps = ReactProps<Widget, never, 'max' | 'tone' | 'size', never>;

/** Shows how far some work has come: `ProgressBar.build().label('Upload').value(40)`. */
export const ProgressBar: (props: ProgressBarProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'ProgressBar', []);
