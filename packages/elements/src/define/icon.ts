// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Icon } from '../widgets/icon/icon.js';
import { register } from '../prefix/registry.js';

register('icon', Icon);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-icon': HostElement<typeof Icon>;
  }
}
