// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Combobox as Widget } from '../../widgets/combobox/combobox.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Combobox}. */
export type ComboboxProps<Value = string, Multiple extends boolean = false> = ReactProps<Widget<Value, Multiple>, 'optionView' | 'valueView' | 'leading' | 'hint' | 'error', never, never>;

/** A field for finding one or several options by typing. */
export const Combobox: <Value = string, Multiple extends boolean = false>(props: ComboboxProps<Value, Multiple>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Combobox', ['optionView', 'valueView', 'leading', 'hint', 'error']);
