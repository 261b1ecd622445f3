// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Divider } from '../widgets/divider/divider.js';
import { register } from '../prefix/registry.js';

register('divider', Divider, { display: 'contents', shadow: true });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-divider': HostElement<typeof Divider>;
  }
}
