import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { answer } from '../serve/answer.js';
import type { Site } from '../serve/site.js';
import { attribute } from '../serve/tags.js';
import { refuse, type Settings, show } from './options.js';
import { segmentsOf, type StaticFile, writeAll } from './static-files.js';
import type { Config } from './vite.js';

const NOT_FOUND = '/404.html';

async function hashOf(text: string): Promise<string> {
  const bytes = new Uint8Array(
    await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text)),
  );
  return Array.from(bytes.subarray(0, 5), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The site with its script and its styles in files, which need no nonce, and with every error fatal. */
function forFiles(site: Site, assetsDir: string, assets: Map<string, string>): Site {
  const onError = (error: unknown): never => {
    throw error;
  };
  return {
    ...site,
    isStatic: true,
    async renderApp(options) {
      const page = await site.renderApp({ ...options, onError });
      let head = page.head;
      // Nothing else in it can look like these, since the title's text is escaped.
      for (const [whole, tag, marks, text] of head.matchAll(
        /<(script|style)([^>]*)>([^]*?)<\/\1>/g,
      )) {
        const hash = await hashOf(text!);
        const file = tag === 'style' ? `page-${hash}.css` : `scheme-${hash}.js`;
        const name = [...assetsDir.split(/[/\\]/).filter((each) => /[^.]/.test(each)), file].join(
          '/',
        );
        const url = site.base + encodeURI(name);
        assets.set(name, text!);
        head = head.replace(whole, () =>
          tag === 'style'
            ? `<link rel="stylesheet"${attribute('href', url)}${marks}>`
            : `<script${attribute('src', url)}></script>`,
        );
      }
      return { ...page, head };
    },
  };
}

/** A static host cannot redirect, so this page does. */
function redirectTo(location: string): string {
  const href = attribute('href', location);
  return (
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Moved</title>` +
    `<meta http-equiv="refresh"${attribute('content', `0; url=${location}`)}>` +
    `<link rel="canonical"${href}><a${href}>This page has moved.</a></html>\n`
  );
}

async function fetchRoute(site: Site, route: string): Promise<Response> {
  try {
    return await answer(site, new Request(`http://localhost${site.base}${route.slice(1)}`));
  } catch (cause) {
    const why = cause instanceof Error ? cause.message : show(cause);
    throw new Error(`tansy(): the page ${show(route)} failed: ${why}`, { cause });
  }
}

async function fileFor(site: Site, route: string, { logger }: Config): Promise<StaticFile> {
  const segments = segmentsOf(route);
  const response = await fetchRoute(site, route);
  const { status, headers } = response;
  const location = status >= 300 && status < 400 && headers.get('location');
  if (!location && !response.ok && !(route === NOT_FOUND && status === 404)) {
    const hint =
      status === 404 && site.base !== '/'
        ? ', or give the router { base: import.meta.env.BASE_URL }'
        : '';
    refuse('a page', route, `has the status ${status}`, `Mend it or leave it out${hint}.`);
  }
  if (location) logger.info(`${route} redirects to ${location}`);
  const isPage = location || headers.get('content-type')?.startsWith('text/html');
  // A folder's index is found by every host, and anything else keeps its own name.
  if (!segments.length || (isPage && !route.endsWith('.html'))) segments.push('index.html');
  const content = location ? redirectTo(location) : new Uint8Array(await response.arrayBuffer());
  return { name: segments.join('/'), content, route };
}

async function routesOf({ pages = [] }: Settings): Promise<string[]> {
  const given: unknown = typeof pages === 'function' ? await pages() : pages;
  if (typeof given !== 'object' || !given || !(Symbol.iterator in given))
    refuse('what pages() gave', given, 'is no list', 'Return paths such as ["/", "/about"].');
  // All are checked before any is rendered, and two spellings of one are one.
  const routes = [...(given as Iterable<string>)];
  return [...new Map(routes.map((route) => [segmentsOf(route).join('/'), route])).values()];
}

/** Renders the routes and a 404.html into the browser's folder. If one fails, none is written. */
export async function writePages(
  built: Site,
  settings: Settings,
  config: Config,
  bundled: readonly string[],
): Promise<void> {
  const { root, publicDir, build, logger } = config;
  const isTaken = (name: string): boolean =>
    bundled.includes(name) || (publicDir !== '' && existsSync(join(publicDir, name)));
  const assets = new Map<string, string>();
  const site = forFiles(built, build.assetsDir, assets);
  const routes = await routesOf(settings);
  const files: StaticFile[] = [];
  for (const route of routes) files.push(await fileFor(site, route, config));
  if (!routes.includes(NOT_FOUND) && !isTaken('404.html')) {
    // An app with no router has no such page.
    const response = await fetchRoute(site, NOT_FOUND);
    if (response.status === 404)
      files.push({ name: '404.html', content: await response.text(), route: NOT_FOUND });
  }
  const count = files.length;
  for (const [name, content] of assets) files.push({ name, content, route: `/${name}` });
  writeAll(resolve(root, build.outDir), files, isTaken);
  logger.info(`Wrote ${count} static ${count === 1 ? 'page' : 'pages'} to ${build.outDir}`);
}
