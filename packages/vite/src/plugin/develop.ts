import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer, pathUnder } from '../serve/answer.js';
import { decoded } from '../serve/files.js';
import { relay } from '../serve/node-http.js';
import { checkModules, type Modules, type Site } from '../serve/site.js';
import { attribute } from '../serve/tags.js';
import { readTemplate } from '../serve/template.js';
import { ENTRY } from './entries.js';
import type { Settings } from './options.js';
import type { DevServer, ModuleNode } from './vite.js';

const STYLESHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/;

/** The stylesheets that a module leads to, in the order of their imports. */
function sheetsOf(node: ModuleNode | undefined, seen = new Set<ModuleNode>()): string[] {
  if (!node?.id || seen.has(node)) return [];
  seen.add(node);
  if (STYLESHEET.test(node.id)) return [node.id];
  // What is imported as text or as a URL styles nothing, and nor does what it imports.
  if (node.id.includes('?')) return [];
  return [...node.importedModules].flatMap((each) => sheetsOf(each, seen));
}

/** Vite's script would add these only after the first paint. It takes over those that have its mark. */
async function stylesOf(server: DevServer, app: string, nonce?: string): Promise<string> {
  const { moduleGraph, runner } = server.environments.ssr;
  const styles = sheetsOf(moduleGraph.getModuleById(app)).map(async (id) => {
    const { default: css } = await runner.import<{ default: string }>(`${id}?inline`);
    const attributes = attribute('data-vite-dev-id', id) + attribute('nonce', nonce);
    return `<style${attributes}>${css.replace(/<\/(?=style)/gi, '<\\/')}</style>`;
  });
  return (await Promise.all(styles)).join('');
}

async function siteOf(server: DevServer, { app, target }: Settings): Promise<Site> {
  const { root, base } = server.config;
  const modules = await server.environments.ssr.runner.import<Modules>(ENTRY.modules);
  checkModules(modules);
  const source = readFileSync(join(root, 'index.html'), 'utf8');
  // With an address other than the root, Vite makes the page's relative addresses hold under every route.
  const page = await server.transformIndexHtml('/index.html', source, '/index.html');
  return {
    ...modules,
    base,
    template: readTemplate(page, target),
    async renderApp(options) {
      const errors: unknown[] = [];
      const onError = (error: unknown, name: string): void => {
        errors.push(error);
        if (options.onError) options.onError(error, name);
        else console.error(`Tansy: ${name} failed on the server.`, error);
      };
      const rendered = await modules.renderToString(modules.app.default, { ...options, onError });
      // With the root's view gone there is nothing to look at but the error.
      if (rendered.status === 500 && errors.length) throw errors.at(-1);
      return { ...rendered, head: (await stylesOf(server, app, options.nonce)) + rendered.head };
    },
  };
}

/** Whether an address is that of one of the project's other pages, which Vite serves as they are. */
function isOtherPage({ config }: DevServer, url: string): boolean {
  const path = decoded(pathUnder(config.base, url.split('?')[0]!) ?? '') ?? '';
  return path.endsWith('.html') && path !== '/index.html' && existsSync(join(config.root, path));
}

/** Renders each request that Vite has no file for. A failure goes to Vite's overlay and the terminal. */
export function develop(server: DevServer, settings: Settings): void {
  const handler = async (request: Request) => answer(await siteOf(server, settings), request);
  server.middlewares.use((incoming, outgoing, next) => {
    if (isOtherPage(server, incoming.originalUrl ?? incoming.url)) return next();
    relay(handler, incoming, outgoing, settings).catch((error: unknown) => {
      if (!outgoing.headersSent)
        return next(error instanceof Error ? error : new Error(String(error)));
      console.error('Tansy: a response could not be sent.', error);
      outgoing.destroy();
    });
  });
}

/** Reloads the page after an edit that no hot update can bring: to a module that only the server has run. */
export function reloadFor({ environments }: DevServer, file: string): void {
  const { client, ssr } = environments;
  if (
    ssr.moduleGraph.getModulesByFile(file)?.size &&
    !client.moduleGraph.getModulesByFile(file)?.size
  )
    client.hot.send({ type: 'full-reload' });
}
