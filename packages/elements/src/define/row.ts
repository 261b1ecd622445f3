// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Row } from '../widgets/flexbox/flexbox.js';
import { register } from '../prefix/registry.js';

register('row', Row);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-row': HostElement<typeof Row>;
  }
}
