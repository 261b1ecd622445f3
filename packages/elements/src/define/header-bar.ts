// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { HeaderBar } from '../widgets/header-bar/header-bar.js';
import { register } from '../prefix/registry.js';

register('header-bar', HeaderBar);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-header-bar': HostElement<typeof HeaderBar>;
  }
}
