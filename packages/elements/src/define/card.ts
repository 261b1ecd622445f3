// Made by "npm run generate", with the options in the widget's folder.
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
