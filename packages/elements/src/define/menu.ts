// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Menu } from '../widgets/menu/menu.js';
import { register } from '../prefix/registry.js';

register('menu', Menu, { display: 'contents' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-menu': HostElement<typeof Menu<any>>;
  }
}
