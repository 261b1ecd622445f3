import type { PageOptions, Respond } from './respond.js';
import type { Template } from './template.js';

/** What `renderToString` gives. */
export interface Rendered {
  readonly html: string;
  readonly head: string;
  readonly title: string;
  readonly status: number;
  readonly redirect?: string;
}

/** What the plug-in's server entry exports: the user's modules, and the copy of Tansy that they import. */
export interface Modules {
  readonly app: { readonly default?: unknown };
  readonly server?: { readonly default?: Respond };
  readonly Element: new () => object;
  readonly renderToString: (Class: unknown, options: object) => Promise<Rendered>;
}

/** All that answering a request needs. Development, production and static pages each make their own. */
export interface Site extends Modules {
  readonly template: Template;
  /** It begins and ends with a slash. */
  readonly base: string;
  /** Whether its pages become files, in which a nonce would be no secret. */
  readonly isStatic?: boolean;
  /** Renders the app, and adds to `head` the files that it turned out to need. */
  renderApp(options: PageOptions & { url: string; signal: AbortSignal }): Promise<Rendered>;
}

/** Throws unless the user's modules export what they should. */
export function checkModules({ app, server }: Modules): void {
  if (typeof app.default !== 'function') {
    throw new TypeError(
      "tansy(): the app module's default export is no Element. Write: export default class App extends Element { … }",
    );
  }
  if (server && typeof server.default !== 'function') {
    throw new TypeError(
      "tansy(): the server module's default export is no function. Write: export default (request, { render }) => render();",
    );
  }
}
