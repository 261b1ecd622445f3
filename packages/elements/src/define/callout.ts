// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Callout } from '../widgets/callout/callout.js';
import { register } from '../prefix/registry.js';

register('callout', Callout);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-callout': HostElement<typeof Callout>;
  }
}
