// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Switch as Widget } from '../../widgets/switch/switch.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Switch}. */
export type SwitchProps = ReactProps<Widget, 'hint' | 'error', never, 'label'>;

/** A setting that is on or off. */
export const Switch: (props: SwitchProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Switch', ['hint', 'error'], 'label');
