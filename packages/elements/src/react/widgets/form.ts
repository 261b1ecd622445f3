// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Form as Widget } from '../../widgets/form/form.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Form}. */
export type FormProps<Output = unknown> = ReactProps<Widget<Output>, 'children', never, never>;

/** A `<form>` for a model from `createForm`: `Form.of(form).add(…)`. */
export const Form: <Output = unknown>(props: FormProps<Output>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Form', ['children']);
