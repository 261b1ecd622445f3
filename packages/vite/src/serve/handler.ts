// The server bundle's side of a build. It uses web APIs alone.
import { answer, plain } from './answer.js';
import { withLazyFiles } from './lazy-files.js';
import { checkModules, type Modules, type Site } from './site.js';
import { readTemplate } from './template.js';

/** What the browser's build leaves for the server's. */
export interface Built {
  /** index.html, with the built files in it. */
  readonly page: string;
  readonly base: string;
  readonly target: string;
}

/** Answers a request. */
export type Handler = (request: Request) => Promise<Response>;

/** The site of a build. With an `id`, each page comes out the same every time. */
export function builtSite(modules: Modules, { page, base, target }: Built, id?: string): Site {
  checkModules(modules);
  return {
    ...modules,
    base,
    template: readTemplate(page, target),
    renderApp: (options) =>
      withLazyFiles(base, options.nonce, () =>
        modules.renderToString(modules.app.default, { ...options, id }),
      ),
  };
}

/** A handler that logs a failure and answers 500, with no details. It rejects only if the request was aborted. */
export function createHandler(site: Site): Handler {
  return async (request) => {
    try {
      return await answer(site, request);
    } catch (error) {
      request.signal.throwIfAborted();
      console.error('Tansy: %s %s failed.', request.method, new URL(request.url).pathname, error);
      return request.method === 'HEAD'
        ? new Response(null, { status: 500 })
        : plain(500, 'Internal server error');
    }
  };
}
