// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Select } from '../widgets/select/select.js';
import { register } from '../prefix/registry.js';

register('select', Select);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-select': HostElement<typeof Select<any>>;
  }
}
