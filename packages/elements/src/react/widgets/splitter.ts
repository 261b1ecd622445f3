// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Splitter as Widget } from '../../widgets/splitter/splitter.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Splitter}. */
export type SplitterProps = ReactProps<Widget, 'leading' | 'trailing', 'min' | 'max' | 'orientation', never>;

/** Two panes with a handle between them: `Splitter.build().label('Files').leading(…).trailing(…)`. */
export const Splitter: (props: SplitterProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Splitter', ['leading', 'trailing']);
