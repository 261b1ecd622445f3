// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Spinner } from '../widgets/spinner/spinner.js';
import { register } from '../prefix/registry.js';

register('spinner', Spinner);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-spinner': HostElement<typeof Spinner>;
  }
}
