// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { DatePicker as Widget } from '../../widgets/date-picker/date-picker.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link DatePicker}. */
export type DatePickerProps = ReactProps<Widget, 'hint' | 'error', never, never>;

/** A field for a date or a range, which can be typed, pasted or picked from a month. */
export const DatePicker: (props: DatePickerProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'DatePicker', ['hint', 'error']);
