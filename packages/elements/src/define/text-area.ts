// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { TextArea } from '../widgets/text-area/text-area.js';
import { register } from '../prefix/registry.js';

register('text-area', TextArea);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-text-area': HostElement<typeof TextArea>;
  }
}
