// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Tooltip } from '../widgets/tooltip/tooltip.js';
import { register } from '../prefix/registry.js';

register('tooltip', Tooltip, { display: 'contents' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-tooltip': HostElement<typeof Tooltip>;
  }
}
