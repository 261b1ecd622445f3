// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { FileInput } from '../widgets/file-input/file-input.js';
import { register } from '../prefix/registry.js';

register('file-input', FileInput, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-file-input': HostElement<typeof FileInput>;
  }
}
