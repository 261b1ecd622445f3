// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { GridItem } from '../widgets/grid/grid-item.js';
import { register } from '../prefix/registry.js';

register('grid-item', GridItem, { display: 'contents' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-grid-item': HostElement<typeof GridItem>;
  }
}
