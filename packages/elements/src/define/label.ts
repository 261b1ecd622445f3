// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Label } from '../widgets/label/label.js';
import { register } from '../prefix/registry.js';

register('label', Label, { shadow: false, text: 'text' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-label': HostElement<typeof Label>;
  }
}
