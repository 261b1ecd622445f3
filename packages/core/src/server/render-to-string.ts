import { escapeJson, escapeText, schemeScript, show } from '@tansy/html/internal';
import { checkRoot } from '#dev/core';
import { Element } from '../element/element.js';
import type { Props, RuntimeClass } from '../element/recipe.js';
import type { Options, StartOptions } from '../element/start.js';
import type { CheckedDefaults, ElementClass } from '../element/types.js';
import { APP_MARK, type PageState, VERSION } from '../hydrate/page-state.js';
import { Encoder } from './encode.js';
import { machineOptions, readOptions, type ServerOptions } from './options.js';
import { Request } from './request.js';
import { settle } from './settle.js';

/** What {@link renderToString} gives. */
export interface RenderedPage {
  /** For inside the app's target. It ends with the state that `hydrate` reads, as inert JSON. */
  readonly html: string;
  /** For inside `<head>`: the title, the styles, and a script that applies the saved scheme. */
  readonly head: string;
  /** The styles alone, for a page that serves them as a file in place of `head`. */
  readonly css: string;
  /** The router's title, as plain text. It is empty if there is none. */
  readonly title: string;
  /** 200, the router's 404 or other status, 302 for a redirect, or 500 if the root's view failed. */
  readonly status: number;
  /** Where the router went instead, for the `Location` header. The page is then empty. */
  readonly redirect?: string;
}

/**
 * Renders an app to text, with no DOM. It waits for the resources and lazy pages that its views read.
 * Each call has its own copy of every atom, so requests never meet. `hydrate` takes over in the browser.
 */
export function renderToString<Class extends ElementClass>(
  Class: Class & CheckedDefaults<Class>,
  ...options: Options<Class, ServerOptions>
): Promise<RenderedPage>;
export async function renderToString(
  Class: ElementClass,
  options: StartOptions<unknown> & ServerOptions = {},
): Promise<RenderedPage> {
  checkRoot(Class, Element, 'renderToString');
  const { nonce, signal, timeout = 5000 } = options;
  const asked = readOptions(options);
  const props = { ...(options.props as Props) };
  const encoder = new Encoder();
  const sentProps = encoder.encode(props, 'props') as Props;
  signal?.throwIfAborted();
  // Each pass meets the same faults again.
  const reported = new Set<string>();
  const onError = (error: unknown, name: string): void => {
    const text = `${name} ${error instanceof Error ? error.message : show(error)}`;
    if (reported.has(text)) return;
    reported.add(text);
    try {
      asked.onError(error, name);
    } catch (thrown) {
      request.failure ??= [thrown];
    }
  };
  const request = new Request({ ...asked, onError });
  try {
    request.start({ Class: Class as RuntimeClass, props, handlers: [] });
    let draft = request.routing.redirect ? undefined : request.render();
    if (draft && request.loading().length)
      draft = await settle(request, draft, timeout, signal, onError);
    if (request.failure) throw request.failure[0];
    const { redirect, read: url } = request.routing;
    if (!draft || redirect)
      return { html: '', head: '', css: '', title: '', status: 302, redirect };

    const { pass, title = '', status = 200 } = draft;
    const sections = request.sectionsOf(draft, encoder);
    const state: PageState = {
      v: VERSION,
      props: sentProps,
      locale: asked.locale,
      machine: `${machineOptions().locale} ${machineOptions().timeZone}`,
      url,
      sections,
      tagged: encoder.tagged || undefined,
    };
    const mark = `${APP_MARK}="${asked.id}"`;
    const allowed = nonce ? ` nonce="${nonce}"` : '';
    const css = request.step(() => pass.styles.pieces().join(''));
    return {
      html: `${pass.markup}<script type="application/json" ${mark}>${escapeJson(JSON.stringify(state))}</script>`,
      head:
        (title && `<title>${escapeText(String(title))}</title>`) +
        (css &&
          `<script${allowed}>${schemeScript}</script><style ${mark}${allowed}>${css}</style>`),
      css,
      title,
      status: pass.hasFailed ? 500 : status,
    };
  } finally {
    request.end();
  }
}
