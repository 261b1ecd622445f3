// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Button as Widget } from '../../widgets/button/button.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Button}. */
export type ButtonProps = ReactProps<Widget, 'icon' | 'trailing', 'variant' | 'tone' | 'size' | 'type', 'label'>;

/** A button, or a link that looks like one: `Button.build().label('Save').on('click', () => 'save')`. */
export const Button: (props: ButtonProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Button', ['icon', 'trailing'], 'label');
