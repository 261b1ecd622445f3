// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Markdown } from '../widgets/markdown/markdown.js';
import { register } from '../prefix/registry.js';

register('markdown', Markdown, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-markdown': HostElement<typeof Markdown>;
  }
}
