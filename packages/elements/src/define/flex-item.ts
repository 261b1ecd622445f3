// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { FlexItem } from '../widgets/flexbox/flex-item.js';
import { register } from '../prefix/registry.js';

register('flex-item', FlexItem, { display: 'contents' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-flex-item': HostElement<typeof FlexItem>;
  }
}
