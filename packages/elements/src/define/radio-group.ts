// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { RadioGroup } from '../widgets/radio-group/radio-group.js';
import { register } from '../prefix/registry.js';

register('radio-group', RadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-radio-group': HostElement<typeof RadioGroup<any>>;
  }
}
