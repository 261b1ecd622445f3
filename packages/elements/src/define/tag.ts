// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Tag } from '../widgets/tag/tag.js';
import { register } from '../prefix/registry.js';

register('tag', Tag, { text: 'label' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-tag': HostElement<typeof Tag>;
  }
}
