// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { CommandPalette } from '../widgets/command-palette/command-palette.js';
import { register } from '../prefix/registry.js';

register('command-palette', CommandPalette, { display: 'contents', shadow: true });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-command-palette': HostElement<typeof CommandPalette<any>>;
  }
}
