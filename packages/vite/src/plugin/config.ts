import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { ENTRY } from './entries.js';
import { refuse, type Settings } from './options.js';
import type { EnvironmentOptions, UserConfig } from './vite.js';

/** The oldest that Tansy supports. For older ones `light-dark()` is rewritten, and would miss the saved scheme. */
const BROWSERS = ['chrome123', 'firefox125', 'safari17.5'];

/** The settings, with each module's path as Vite names it. Throws if one is not there. */
export function locate(settings: Settings, { root = '' }: UserConfig): Settings {
  const found = { ...settings };
  for (const name of ['app', 'server', 'client'] as const) {
    const path = settings[name];
    if (path === undefined) continue;
    const file = [join(resolve(root), path), resolve(root, path)].find((each) =>
      statSync(each, { bigint: true, throwIfNoEntry: false })?.isFile(),
    );
    if (!file)
      refuse(name, path, `is no file in ${resolve(root)}`, 'Give its path, with the extension.');
    found[name] = realpathSync(file).replaceAll(sep, '/');
  }
  if (!existsSync(resolve(root, 'index.html')))
    refuse('the root', resolve(root), 'has no index.html', 'Add one: each page is made from it.');
  return found;
}

/** What the plug-in adds to Vite's config. */
export function configFor(settings: Settings, user: UserConfig, isBuild: boolean): object {
  const { base = '/', build = {} } = user;
  if (!/^\/(?!\/)/.test(base)) {
    refuse(
      "Vite's base",
      base,
      'is no path from the root',
      'Give one such as "/docs/": links are written before a browser knows where the page is.',
    );
  }
  if (isBuild && build.watch)
    refuse('build.watch', build.watch, 'is not supported', 'Use the development server.');
  const { outDir = 'dist' } = build;
  const { app, client, pages } = settings;
  // A static build's bundle is used once. Inside the project, it finds the packages that stay external.
  const spare = join('node_modules', '.tansy', crypto.randomUUID());
  const literal = (path: string): string => path.replace(/[()[\]{}*?!]/g, '\\$&');
  return {
    appType: 'mpa',
    builder: {},
    build: {
      // `default-src 'self'` refuses data: URLs.
      assetsInlineLimit: build.assetsInlineLimit ?? 0,
      ...(build.cssTarget === undefined && build.target === undefined && { cssTarget: BROWSERS }),
    },
    // No script of index.html leads to these, and what is found late reloads the page.
    optimizeDeps: { entries: ['*.html', literal(client ?? app)] },
    environments: {
      client: { build: { outDir: pages ? outDir : join(outDir, 'client') } },
      ssr: {
        // Either way, the app and the libraries that build on Tansy get one copy of it.
        resolve: isBuild ? { noExternal: true } : { external: ['tansy-ui'] },
        build: {
          outDir: pages ? spare : join(outDir, 'server'),
          copyPublicDir: false,
          ...(pages && { sourcemap: true }),
        },
      },
    },
  };
}

/** Says what the server's bundle is made from. Vite would merge that with the pages and chunks meant for the browser. */
export function shapeServer({ pages }: Settings, { build }: EnvironmentOptions): void {
  build.rolldownOptions = {
    ...build.rolldownOptions,
    input: pages ? { index: ENTRY.site } : { index: ENTRY.handler, node: ENTRY.node },
    output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
    // That is about what a page loads, and the browser's build says it where it holds.
    checks: { ...build.rolldownOptions?.checks, ineffectiveDynamicImport: false },
  };
}
