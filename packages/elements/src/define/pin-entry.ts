// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { PinEntry } from '../widgets/pin-entry/pin-entry.js';
import { register } from '../prefix/registry.js';

register('pin-entry', PinEntry);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-pin-entry': HostElement<typeof PinEntry>;
  }
}
