// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Dialog } from '../widgets/dialog/dialog.js';
import { register } from '../prefix/registry.js';

register('dialog', Dialog, { display: 'contents' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-dialog': HostElement<typeof Dialog>;
  }
}
