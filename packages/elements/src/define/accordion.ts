// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Accordion } from '../widgets/accordion/accordion.js';
import { register } from '../prefix/registry.js';

register('accordion', Accordion, { shadow: true, slotted: 'items' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-accordion': HostElement<typeof Accordion>;
  }
}
