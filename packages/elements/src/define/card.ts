// Made by "npm run generate", with the options in tools/api/define-options.js.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Card } from '../widgets/card/card.js';
import { register } from '../prefix/registry.js';

register('card', Card);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-card': HostElement<typeof Card>;
  }
}
