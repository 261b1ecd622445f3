import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HTML, pathUnder, plain } from '../serve/answer.js';
import { decoded } from '../serve/files.js';
import type { Handler } from '../serve/handler.js';
import { relay } from '../serve/node-http.js';
import type { Settings } from './options.js';
import type { PreviewServer } from './vite.js';

/** As a static host does, gives a folder's index.html, or else 404.html. */
function staticHost(folder: string, base: string): Handler {
  return async ({ url }) => {
    const path = decoded(pathUnder(base, new URL(url).pathname) ?? '') ?? '';
    const index = join(folder, path, 'index.html');
    const isPage = path !== '' && !/(^|[/\\])\.\.([/\\]|$)/.test(path) && existsSync(index);
    const file = isPage ? index : join(folder, '404.html');
    if (!existsSync(file)) return plain(404, 'Not found');
    const headers = { 'content-type': HTML };
    return new Response(readFileSync(file, 'utf8'), { status: isPage ? 200 : 404, headers });
  };
}

/** Gives what adds the built pages to `vite preview`, once that has its own files. */
export async function preview(server: PreviewServer, settings: Settings): Promise<() => void> {
  const { root, base, environments } = server.config;
  const { pages } = settings;
  const built = pages
    ? resolve(root, environments.client.build.outDir)
    : resolve(root, environments.ssr.build.outDir, 'index.js');
  if (!existsSync(built)) throw new Error(`tansy(): there is no ${built}. Run vite build first.`);
  const handler = pages
    ? staticHost(built, base)
    : ((await import(pathToFileURL(built).href)) as { handler: Handler }).handler;
  return () =>
    server.middlewares.use((incoming, outgoing, next) => {
      relay(handler, incoming, outgoing, settings).catch(next);
    });
}
