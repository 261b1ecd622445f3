// A theme in a page that a server writes. The browser's own call takes over from it.
import { hash, pageTheme, serveRules } from '@tansy/html/internal';
import type { Scheme } from './scheme.js';
import type { Theme } from './theme.js';
import { themeRules } from './to-css.js';

/** The attribute on the root of each themed subtree. */
export const MARK = 'data-tansy-theme';

interface Served {
  readonly id: string;
  readonly write: () => string;
}

const known = /* @__PURE__ */ new WeakMap<Theme, Record<string, Served>>();

/** The same for each request, so that its CSS is written once. */
function servedOf(theme: Theme, scheme: Scheme | undefined, isPage: boolean): Served {
  if (!known.has(theme)) known.set(theme, {});
  const make = (): Served => {
    const id = isPage ? '' : hash(themeRules(theme, '', scheme));
    const selector = isPage ? `:root:not([${MARK}])` : `[${MARK}="${id}"]`;
    return { id, write: () => themeRules(theme, selector, scheme) };
  };
  return (known.get(theme)![`${isPage} ${scheme}`] ??= make());
}

/** Themes the whole page, until the returned function is called. */
export function servePageTheme(theme: Theme, scheme: Scheme | undefined): () => void {
  const { write } = servedOf(theme, scheme, true);
  pageTheme(true).write = write;
  return () => {
    if (pageTheme().write === write) pageTheme(true).write = undefined;
  };
}

/** Adds a theme's rules to the request's page, and gives the attributes of a root that has it. */
export function serveTheme(theme: Theme, scheme: Scheme | undefined): Record<string, string> {
  const { id, write } = servedOf(theme, scheme, false);
  serveRules(write);
  return { [MARK]: id };
}
