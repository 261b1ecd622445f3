// The modules that the plug-in writes, so that a project needs none of its own.
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Built } from '../serve/handler.js';
import type { Hosted } from '../serve/listener.js';
import type { Settings } from './options.js';

/** Their ids. */
export const ENTRY = {
  client: '/@tansy/client',
  modules: '/@tansy/modules',
  site: '/@tansy/site',
  handler: '/@tansy/handler',
  node: '/@tansy/node',
} as const;

const text = JSON.stringify;

/** One of the modules in `serve`, as a specifier in quotes. In this repository they are TypeScript. */
export function served(name: string): string {
  const extension = import.meta.url.endsWith('.ts') ? 'ts' : 'js';
  const file = new URL(`../serve/${name}.${extension}`, import.meta.url);
  return text(fileURLToPath(file).replaceAll(sep, '/'));
}

/** The code of one of them. A server's are asked for only once the browser's build is over. */
export function codeOf(
  id: string,
  { app, server, client, target }: Settings,
  built: () => Built & Hosted,
): string | undefined {
  switch (id) {
    case ENTRY.client:
      if (client) return `import ${text(client)};`;
      return `import { hydrate } from 'tansy-ui/core';
        import App from ${text(app)};
        hydrate(App, ${text(target)});
        import.meta.hot?.accept();`;
    case ENTRY.modules:
      return `export { Element } from 'tansy-ui/core';
        export { renderToString } from 'tansy-ui/server';
        export * as app from ${text(app)};
        ${server ? `export * as server from ${text(server)};` : ''}`;
    case ENTRY.site: {
      const { page, base } = built();
      return `import { builtSite } from ${served('handler')};
        import * as modules from '${ENTRY.modules}';
        export const siteWith = (id) => builtSite(modules, ${text({ page, base, target })}, id);`;
    }
    case ENTRY.handler:
      return `import { createHandler } from ${served('handler')};
        import { siteWith } from '${ENTRY.site}';
        export const handler = createHandler(siteWith());
        export default { fetch: handler };`;
    case ENTRY.node: {
      const { folder, base, hashed, maxBody } = built();
      return `import { createListener } from ${served('listener')};
        import { handler } from '${ENTRY.handler}';
        const hosted = ${text({ folder, base, hashed, maxBody })};
        export const listener = (options) => createListener(handler, import.meta.url, hosted, options);`;
    }
    default:
      return undefined;
  }
}
