// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Form } from '../widgets/form/form.js';
import { register } from '../prefix/registry.js';

register('form', Form);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-form': HostElement<typeof Form<any>>;
  }
}
