// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Button } from '../widgets/button/button.js';
import { register } from '../prefix/registry.js';

register('button', Button, { text: 'label' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-button': HostElement<typeof Button>;
  }
}
