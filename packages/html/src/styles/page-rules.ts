import { server } from '../base/server.js';

/** Whole rules that a server sends beside the styles of its elements. Each writes its CSS. */
export type PageRules = Set<() => string>;

/** The rules that were added outside any request, and so are in every page. */
export const sharedRules: PageRules = /* @__PURE__ */ new Set();

/** The rules that the running request has added, if there is one. */
export function requestRules(): PageRules | undefined {
  return server?.copyOf(sharedRules, () => new Set());
}

/** Adds rules to the request's page, or with none to every page, until the returned function is called. */
export function serveRules(write: () => string): () => void {
  const rules = requestRules() ?? sharedRules;
  rules.add(write);
  return () => void rules.delete(write);
}

interface PageTheme {
  write?: (() => string) | undefined;
}

const sharedTheme: PageTheme = {};

/** What holds the rules of the whole page's theme: the request's, or else that of every request. */
export function pageTheme(isWrite?: boolean): PageTheme {
  return server?.copyOf(sharedTheme, () => ({ ...sharedTheme }), isWrite) ?? sharedTheme;
}
