// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Steps } from '../widgets/steps/steps.js';
import { register } from '../prefix/registry.js';

register('steps', Steps, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-steps': HostElement<typeof Steps>;
  }
}
