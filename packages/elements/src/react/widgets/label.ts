// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Label as Widget } from '../../widgets/label/label.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Label}. */
export type LabelProps = ReactProps<Widget, 'children', 'size' | 'weight', never>;

/** A piece of text, or the label of a control: `Label.build().text('Name').for('name')`. */
export const Label: (props: LabelProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Label', ['children']);
