import { fileURLToPath } from 'node:url';

/** Where each `tansy-ui/*` specifier is under packages/. The first that matches counts. */
export const sourcePaths = [
  [/^tansy-ui\/elements\/((?:define|locales)\/.+)$/, 'elements/src/$1.ts'],
  [/^tansy-ui\/react$/, 'elements/src/react/index.ts'],
  [/^tansy-ui\/server$/, 'core/src/server/index.ts'],
  [/^tansy-ui\/(\w+)(.*)$/, '$1/src$2/index.ts'],
];

/** Vite aliases that let code in this repository import `tansy-ui/*` and get the sources. */
export const sourceAliases = sourcePaths.map(([find, path]) => ({
  find,
  replacement: `${fileURLToPath(new URL('../packages', import.meta.url))}/${path}`,
}));
