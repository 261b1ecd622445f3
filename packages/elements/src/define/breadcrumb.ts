// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Breadcrumb } from '../widgets/breadcrumb/breadcrumb.js';
import { register } from '../prefix/registry.js';

register('breadcrumb', Breadcrumb, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-breadcrumb': HostElement<typeof Breadcrumb>;
  }
}
