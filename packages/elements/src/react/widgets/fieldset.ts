// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Fieldset as Widget } from '../../widgets/fieldset/fieldset.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Fieldset}. */
export type FieldsetProps = ReactProps<Widget, 'children' | 'hint' | 'error', never, never>;

/** A group of controls under one label, hint and error: `Fieldset.build().label('Address').add(…)`. */
export const Fieldset: (props: FieldsetProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Fieldset', ['children', 'hint', 'error']);
