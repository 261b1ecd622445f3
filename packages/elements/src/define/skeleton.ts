// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Skeleton } from '../widgets/skeleton/skeleton.js';
import { register } from '../prefix/registry.js';

register('skeleton', Skeleton, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-skeleton': HostElement<typeof Skeleton>;
  }
}
