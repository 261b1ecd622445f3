// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Splitter } from '../widgets/splitter/splitter.js';
import { register } from '../prefix/registry.js';

register('splitter', Splitter, { shadow: true });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-splitter': HostElement<typeof Splitter>;
  }
}
