// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Entry } from '../widgets/entry/entry.js';
import { register } from '../prefix/registry.js';

register('entry', Entry);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-entry': HostElement<typeof Entry>;
  }
}
