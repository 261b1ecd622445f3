// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Calendar } from '../widgets/calendar/calendar.js';
import { register } from '../prefix/registry.js';

register('calendar', Calendar);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-calendar': HostElement<typeof Calendar>;
  }
}
