// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Grid } from '../widgets/grid/grid.js';
import { register } from '../prefix/registry.js';

register('grid', Grid);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-grid': HostElement<typeof Grid>;
  }
}
