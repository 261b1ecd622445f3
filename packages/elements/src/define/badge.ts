// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Badge } from '../widgets/badge/badge.js';
import { register } from '../prefix/registry.js';

register('badge', Badge, { text: 'text' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-badge': HostElement<typeof Badge>;
  }
}
