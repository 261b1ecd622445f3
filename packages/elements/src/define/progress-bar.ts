// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { ProgressBar } from '../widgets/progress-bar/progress-bar.js';
import { register } from '../prefix/registry.js';

register('progress-bar', ProgressBar, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-progress-bar': HostElement<typeof ProgressBar>;
  }
}
