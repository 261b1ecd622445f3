// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { CheckboxGroup as Widget } from '../../widgets/checkbox-group/checkbox-group.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link CheckboxGroup}. */
export type CheckboxGroupProps<Value = string> = ReactProps<Widget<Value>, 'hint' | 'error', never, never>;

/** A few options, of which any number are chosen. */
export const CheckboxGroup: <Value = string>(props: CheckboxGroupProps<Value>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'CheckboxGroup', ['hint', 'error']);
