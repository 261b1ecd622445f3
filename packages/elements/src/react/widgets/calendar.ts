// Made by "npm run generate", from the widget's own declaration.
'use client';
import type { ReactElement } from 'react';
import { Calendar as Widget } from '../../widgets/calendar/calendar.js';
import { componentFor } from '../component.js';
import type { ReactProps } from '../types.js';

/** The props of {@link Calendar}. */
export type CalendarProps = ReactProps<Widget, 'hint' | 'error', never, never>;

/** A month on the page, for choosing a date or a range. */
export const Calendar: (props: CalendarProps) => ReactElement =
  /* @__PURE__ */ componentFor(Widget, 'Calendar', ['hint', 'error']);
