// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { DatePicker } from '../widgets/date-picker/date-picker.js';
import { register } from '../prefix/registry.js';

register('date-picker', DatePicker);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-date-picker': HostElement<typeof DatePicker>;
  }
}
