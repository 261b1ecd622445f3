// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Column } from '../widgets/flexbox/flexbox.js';
import { register } from '../prefix/registry.js';

register('column', Column);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-column': HostElement<typeof Column>;
  }
}
