// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Select as Widget } from '../../widgets/select/select.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Select}. */
export type SelectProps<Value = string> = ReactProps<Widget<Value>, 'optionView' | 'valueView' | 'leading' | 'hint' | 'error', never, never>;

/** A field for choosing one option from a list. */
export const Select: <Value = string>(props: SelectProps<Value>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Select', ['optionView', 'valueView', 'leading', 'hint', 'error']);
