// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Combobox } from '../widgets/combobox/combobox.js';
import { register } from '../prefix/registry.js';

register('combobox', Combobox);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-combobox': HostElement<typeof Combobox<any, any>>;
  }
}
