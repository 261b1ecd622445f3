import { rmSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import type { Built } from '../serve/handler.js';
import type { Hosted } from '../serve/listener.js';
import type { Site } from '../serve/site.js';
import { readTemplate } from '../serve/template.js';
import { lazyFilesOf } from './lazy-imports.js';
import type { Settings } from './options.js';
import { writePages } from './static-pages.js';
import type { Builder, Bundle, Config } from './vite.js';

/** What is kept of the browser's build. */
export interface ClientBuild {
  readonly page: string;
  readonly folder: string;
  readonly files: readonly string[];
  readonly lazyFiles: ReadonlyMap<string, readonly string[]>;
}

const folderOf = ({ root, build }: Config): string => resolve(root, build.outDir);

/** Takes index.html out of the browser's files, where a host would serve it empty. */
export function takeClient(bundle: Bundle, config: Config, { target }: Settings): ClientBuild {
  const index = bundle['index.html'];
  if (index?.type !== 'asset')
    throw new Error('tansy(): index.html was not built. Add it to build.rolldownOptions.input.');
  const { source } = index;
  const page = typeof source === 'string' ? source : new TextDecoder().decode(source);
  // So that a fault in it stops the build, and not the server.
  readTemplate(page, target);
  delete bundle['index.html'];
  return {
    page,
    folder: folderOf(config),
    files: Object.keys(bundle).filter((name) => name !== 'index.html'),
    lazyFiles: lazyFilesOf(bundle, join(config.root, 'index.html').replaceAll(sep, '/')),
  };
}

/** What the server's bundle is told. `config` is its own. */
export function forServer(
  client: ClientBuild | undefined,
  config: Config,
  { target, maxBody }: Settings,
): Built & Hosted {
  if (!client)
    throw new Error(
      "tansy(): the server's build needs the browser's. Run vite build with no --ssr.",
    );
  return {
    page: client.page,
    base: config.base,
    target,
    maxBody,
    folder: relative(folderOf(config), client.folder).split(sep).map(encodeURIComponent).join('/'),
    hashed: client.files.filter((name) => /-[\w-]{8,}\.\w+$/.test(name) && !name.endsWith('.html')),
  };
}

/** Builds for the browser and then for the server, and writes the static pages if there are any. */
export async function buildAll(
  builder: Builder,
  settings: Settings,
  bundled: () => readonly string[],
): Promise<void> {
  const { client, ssr } = builder.environments;
  await builder.build(client);
  if (!settings.pages) return void (await builder.build(ssr));
  const folder = folderOf(ssr.config);
  try {
    await builder.build(ssr);
    // So that a page's error names the user's files, not a bundle that is gone.
    process.setSourceMapsEnabled(true);
    const { href } = pathToFileURL(join(folder, 'index.js'));
    const { siteWith } = (await import(href)) as { siteWith: (id: string) => Site };
    await writePages(siteWith('page'), settings, client.config, bundled());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
