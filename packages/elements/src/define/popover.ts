// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Popover } from '../widgets/popover/popover.js';
import { register } from '../prefix/registry.js';

register('popover', Popover, { display: 'contents' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-popover': HostElement<typeof Popover>;
  }
}
