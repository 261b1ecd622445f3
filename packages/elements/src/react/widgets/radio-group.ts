// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { RadioGroup as Widget } from '../../widgets/radio-group/radio-group.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link RadioGroup}. */
export type RadioGroupProps<Value = string> = ReactProps<Widget<Value>, 'hint' | 'error', never, never>;

/** A few options, all in sight, of which one is chosen. */
export const RadioGroup: <Value = string>(props: RadioGroupProps<Value>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'RadioGroup', ['hint', 'error']);
