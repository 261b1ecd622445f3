import type { DefineOptions } from '@tansy/core';

/** How its custom element differs from the defaults. */
export const options: Record<string, DefineOptions> = {
  MarkdownEditor: { display: 'block' },
};
