// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Switch } from '../widgets/switch/switch.js';
import { register } from '../prefix/registry.js';

register('switch', Switch, { text: 'label' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-switch': HostElement<typeof Switch>;
  }
}
