import type { DefineOptions } from '@tansy/core';

/** How its custom element differs from the defaults. */
export const options: Record<string, DefineOptions> = {
  // `for` does not reach out of a shadow root.
  Label: { shadow: false, text: 'text' },
};
