// Made by "npm run generate", with the options in tools/api/define-options.js.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Tree } from '../widgets/tree/tree.js';
import { register } from '../prefix/registry.js';

register('tree', Tree, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-tree': HostElement<typeof Tree>;
  }
}
