// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Field as Widget } from '../../widgets/fieldset/field.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Field}. */
export type FieldProps = ReactProps<Widget, 'children' | 'hint' | 'error', never, never>;

/** Gives a control of your own a label, a hint and an error: `Field.build().label('Colour').add(…)`. */
export const Field: (props: FieldProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Field', ['children', 'hint', 'error']);
