// Made by "npm run generate", with the options in tools/api/define-options.js.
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
