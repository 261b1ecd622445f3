// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { CheckboxGroup } from '../widgets/checkbox-group/checkbox-group.js';
import { register } from '../prefix/registry.js';

register('checkbox-group', CheckboxGroup);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-checkbox-group': HostElement<typeof CheckboxGroup<any>>;
  }
}
