// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Slider as Widget } from '../../widgets/slider/slider.js';
import type { SliderValue } from '../../widgets/slider/slider.props.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Slider}. */
export type SliderProps<Value extends SliderValue = number> = ReactProps<Widget<Value>, 'hint' | 'error', never, never>;

/** A number, or a range between two, picked along a track. */
export const Slider: <Value extends SliderValue = number>(props: SliderProps<Value>) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Slider', ['hint', 'error']);
