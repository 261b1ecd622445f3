// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Fieldset } from '../widgets/fieldset/fieldset.js';
import { register } from '../prefix/registry.js';

register('fieldset', Fieldset);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-fieldset': HostElement<typeof Fieldset>;
  }
}
