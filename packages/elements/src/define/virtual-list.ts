// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { VirtualList } from '../widgets/virtual-list/virtual-list.js';
import { register } from '../prefix/registry.js';

register('virtual-list', VirtualList, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-virtual-list': HostElement<typeof VirtualList<any, any>>;
  }
}
