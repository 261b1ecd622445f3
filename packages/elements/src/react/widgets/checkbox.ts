// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Checkbox as Widget } from '../../widgets/checkbox/checkbox.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Checkbox}. */
export type CheckboxProps = ReactProps<Widget, 'hint' | 'error', never, 'label'>;

/** A box to tick. */
export const Checkbox: (props: CheckboxProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Checkbox', ['hint', 'error'], 'label');
