// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Toolbar } from '../widgets/toolbar/toolbar.js';
import { register } from '../prefix/registry.js';

register('toolbar', Toolbar);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-toolbar': HostElement<typeof Toolbar>;
  }
}
