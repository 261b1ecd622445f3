import { inspect } from 'node:util';

/** The options of {@link tansy}. Paths are from the project's root. */
export interface PluginOptions {
  /** The module whose default export is the root Element. */
  app: string;
  /** A module whose default export is a {@link Respond}. It never reaches the browser. */
  server?: string | undefined;
  /** A module that calls `hydrate` itself, in place of the plug-in's. */
  client?: string | undefined;
  /** The id of the element in index.html that holds the app: by default `app`. */
  target?: string | undefined;
  /** The routes to write as static pages, in place of a server: paths such as `/about`, without the base. */
  pages?: readonly string[] | (() => Iterable<string> | Promise<Iterable<string>>) | undefined;
  /** The most bytes that a request's body may have, under Vite and in Node: by default 1 MiB. */
  maxBody?: number | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings extends PluginOptions {
  target: string;
  maxBody: number;
}

/** A value, for an error. */
export function show(value: unknown): string {
  return typeof value === 'string'
    ? JSON.stringify(value)
    : inspect(value, { breakLength: Infinity, depth: 0 });
}

/** Throws an error that gives a value, what is wrong with it, and the fix. */
export function refuse(name: string, value: unknown, cause: string, fix: string): never {
  throw new TypeError(`tansy(): ${name} (${show(value)}) ${cause}. ${fix}`);
}

const NAMES = ['app', 'server', 'client', 'target', 'pages', 'maxBody'];

/** Throws if an option cannot be used. */
export function readOptions(options: PluginOptions): Settings {
  if (typeof options !== 'object' || !options)
    refuse('the argument', options, 'is no object', "Write tansy({ app: 'src/app.ts' }).");
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown) refuse('an option', unknown, 'is unknown', `Use one of ${NAMES.join(', ')}.`);
  const { pages, target = 'app', maxBody = 2 ** 20 } = options;
  for (const name of ['app', 'server', 'client'] as const) {
    const path = options[name];
    if (typeof path === 'string' ? !path : path !== undefined || name === 'app')
      refuse(name, path, 'is no path', `Name a module, such as "src/${name}.ts".`);
  }
  if (typeof target !== 'string' || !/^[\w-]+$/.test(target))
    refuse('target', target, 'is no id', 'Give one such as "app", with no "#".');
  if (pages !== undefined && typeof pages !== 'function' && !Array.isArray(pages))
    refuse('pages', pages, 'is no list', 'Give paths such as ["/", "/about"], or a function.');
  if (!Number.isSafeInteger(maxBody) || maxBody < 0)
    refuse('maxBody', maxBody, 'is no size', 'Give a whole number of bytes.');
  return { ...options, target, maxBody };
}
