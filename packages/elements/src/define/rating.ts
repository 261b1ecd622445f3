// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Rating } from '../widgets/rating/rating.js';
import { register } from '../prefix/registry.js';

register('rating', Rating);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-rating': HostElement<typeof Rating>;
  }
}
