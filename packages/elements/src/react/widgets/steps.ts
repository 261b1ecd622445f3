// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Steps as Widget } from '../../widgets/steps/steps.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Steps}. */
export type StepsProps = ReactProps<Widget, never, 'value' | 'orientation', never>;

/** Where the user is in a task of several steps: `Steps.build().label('Checkout').items([…]).value(1)`. */
export const Steps: (props: StepsProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Steps', []);
