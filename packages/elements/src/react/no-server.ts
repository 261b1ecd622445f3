// What `#react/server` is in a bundle for a browser.
import type { serve as real } from './server.js';

/** A browser writes no markup. */
export const serve: typeof real | undefined = undefined;
