// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Flexbox } from '../widgets/flexbox/flexbox.js';
import { register } from '../prefix/registry.js';

register('flexbox', Flexbox);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-flexbox': HostElement<typeof Flexbox>;
  }
}
