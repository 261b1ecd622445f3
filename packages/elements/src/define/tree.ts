// Made by "npm run generate", with the options in the widget's folder.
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
