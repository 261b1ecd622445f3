// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Field } from '../widgets/fieldset/field.js';
import { register } from '../prefix/registry.js';

register('field', Field);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-field': HostElement<typeof Field>;
  }
}
