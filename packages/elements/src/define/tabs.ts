// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Tabs } from '../widgets/tabs/tabs.js';
import { register } from '../prefix/registry.js';

register('tabs', Tabs, { shadow: true, slotted: 'items' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-tabs': HostElement<typeof Tabs>;
  }
}
