// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Checkbox } from '../widgets/checkbox/checkbox.js';
import { register } from '../prefix/registry.js';

register('checkbox', Checkbox, { text: 'label' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-checkbox': HostElement<typeof Checkbox>;
  }
}
