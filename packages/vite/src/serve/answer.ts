import type { PageOptions, Respond } from './respond.js';
import type { Site } from './site.js';
import { attribute } from './tags.js';

/** The type of a page. */
export const HTML = 'text/html; charset=utf-8';

/** A short response in plain text. */
export function plain(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(`${text}\n`, { status, headers });
}

const onlyReads = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';

const renderOnly: Respond = (request, { render }) =>
  onlyReads(request) ? render() : plain(405, 'Method not allowed', { allow: 'GET, HEAD' });

const OPTIONS = 'props head locale dir timeZone nonce status headers timeout onError'.split(' ');

function checkOptions(options: PageOptions): void {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown)
    throw new TypeError(`render: "${unknown}" is no option. Use one of ${OPTIONS.join(', ')}.`);
  if (typeof options.head === 'string' && options.head) {
    throw new TypeError(
      `render: head is the text ${JSON.stringify(options.head.slice(0, 40))}. Give builders, such as html.meta().name('description').content(text).`,
    );
  }
}

/** The markup of some builders, which go through the renderer so that their text stays text. */
async function markupOf(
  { Element, renderToString }: Site,
  head: unknown,
  signal: AbortSignal,
): Promise<string> {
  class Head extends Element {
    view = (): unknown => head;
  }
  const onError = (error: unknown): never => {
    throw error;
  };
  const { html } = await renderToString(Head, { signal, onError, id: 'head' });
  // Nothing hydrates it, so the state at its end goes.
  return html.slice(0, html.lastIndexOf('<script'));
}

async function renderPage(site: Site, request: Request, options: PageOptions): Promise<Response> {
  checkOptions(options);
  const { url, signal } = request;
  const nonce = site.isStatic ? undefined : options.nonce;
  const { dir, status = 200, locale = site.template.lang } = options;
  const page = await site.renderApp({ ...options, locale, nonce, url, signal });
  const headers = new Headers(options.headers);
  if (page.redirect !== undefined) {
    headers.set('location', page.redirect);
    return new Response(null, { status: onlyReads(request) ? page.status : 303, headers });
  }
  // Vite reads this, for the styles and the preloads that it adds later.
  const mark = nonce ? `<meta property="csp-nonce"${attribute('nonce', nonce)}>` : '';
  const own = options.head ? await markupOf(site, options.head, signal) : '';
  const body = new TextEncoder().encode(
    site.template.fill({
      head: mark + page.head + own,
      html: page.html,
      hasTitle: page.title !== '',
      lang: options.locale,
      dir,
      nonce,
    }),
  );
  headers.set('content-type', HTML);
  headers.set('content-length', String(body.length));
  return new Response(body, { status: page.status === 200 ? status : page.status, headers });
}

/** The path of a URL from the base on, with a slash first, or nothing if it is not under the base. */
export function pathUnder(base: string, pathname: string): string | undefined {
  return `${pathname}/`.startsWith(base) ? pathname.slice(base.length - 1) || '/' : undefined;
}

/** Answers a request with the app's server module, or else with its page. It throws what they throw. */
export async function answer(site: Site, request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const path = pathUnder(site.base, pathname);
  const respond = site.server?.default ?? renderOnly;
  const render = (options: PageOptions = {}) => renderPage(site, request, options);
  const response: unknown = path
    ? await respond(request, { path: path + search, render })
    : plain(404, 'Not found');
  if (!(response instanceof Response)) {
    throw new TypeError(
      `tansy(): the server module gave ${response === undefined ? 'nothing' : `a value of the type ${typeof response}`} for ${request.method} ${pathname}. Return a Response, or render().`,
    );
  }
  if (request.method !== 'HEAD') return response;
  response.body?.cancel().catch(() => {});
  return new Response(null, response);
}
