import type { DefineOptions } from '@tansy/core';

/** How its custom element differs from the defaults. */
export const options: Record<string, DefineOptions> = {
  // In the light DOM its root would be stretched across a Row.
  Divider: { display: 'contents', shadow: true },
};
