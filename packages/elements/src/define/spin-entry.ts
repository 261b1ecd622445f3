// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { SpinEntry } from '../widgets/spin-entry/spin-entry.js';
import { register } from '../prefix/registry.js';

register('spin-entry', SpinEntry);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-spin-entry': HostElement<typeof SpinEntry>;
  }
}
