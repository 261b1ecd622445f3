// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Avatar } from '../widgets/avatar/avatar.js';
import { register } from '../prefix/registry.js';

register('avatar', Avatar);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-avatar': HostElement<typeof Avatar>;
  }
}
