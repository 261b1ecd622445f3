// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Drawer } from '../widgets/drawer/drawer.js';
import { register } from '../prefix/registry.js';

register('drawer', Drawer, { display: 'contents' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-drawer': HostElement<typeof Drawer>;
  }
}
