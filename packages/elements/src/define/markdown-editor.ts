// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { MarkdownEditor } from '../widgets/markdown-editor/markdown-editor.js';
import { register } from '../prefix/registry.js';

register('markdown-editor', MarkdownEditor, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-markdown-editor': HostElement<typeof MarkdownEditor>;
  }
}
