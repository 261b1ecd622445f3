// Made by "npm run generate", with the options in tools/api/define-options.js.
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
