// Which of the browser's files a request turned out to need. The build marks each `import()` with its files.
import type { Rendered } from './site.js';
import { attribute } from './tags.js';

interface Storage {
  run<T>(store: Set<string>, work: () => T): T;
  getStore(): Set<string> | undefined;
}

interface Runtime {
  AsyncLocalStorage?: new () => Storage;
  process?: { getBuiltinModule?(name: string): Runtime | undefined };
}

// Asked for so that the bundle imports nothing of Node.
const runtime = globalThis as Runtime;
const Local = (runtime.process?.getBuiltinModule?.('node:async_hooks') ?? runtime)
  .AsyncLocalStorage;
const storage = Local && new Local();

/** Notes that the running request makes an import, which in a browser loads `files`. */
export function noteFiles<Loading>(files: readonly string[], loading: Loading): Loading {
  const needed = storage?.getStore();
  for (const file of files) needed?.add(file);
  return loading;
}

/** Renders, and puts a link to each file that was noted meanwhile at the start of `head`. */
export async function withLazyFiles(
  base: string,
  nonce: string | undefined,
  render: () => Promise<Rendered>,
): Promise<Rendered> {
  const files = new Set<string>();
  const page = await (storage ? storage.run(files, render) : render());
  const links = [...files].map((file) => {
    const rel = file.endsWith('.css') ? 'stylesheet' : 'modulepreload';
    const href = attribute('href', base + encodeURI(file));
    return `<link rel="${rel}" crossorigin${href}${attribute('nonce', nonce)}>`;
  });
  return { ...page, head: links.join('') + page.head };
}
