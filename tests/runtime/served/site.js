// Bundles the widgets' cases for Node and for a browser, and serves pages under a strict policy.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { perWidget, samples, sources } from '../../../tools/test-runner/bundle.js';
import { root, temporaryFolder } from '../../support/commands.js';

/** The nonce that the policy allows. */
export const NONCE = 'c2VydmVk';
const POLICY = `default-src 'self' 'nonce-${NONCE}'; img-src 'self' data:; require-trusted-types-for 'script'`;

/** `virtual:examples` lists the gallery's examples, as `[widget, file, App]`. */
const examples = perWidget(root, 'examples', (names, widgets) => {
  const found = names.flatMap((name) => {
    const folder = join(widgets, name, 'gallery/examples');
    const files = existsSync(folder) ? readdirSync(folder) : [];
    return files.filter((file) => file.endsWith('.ts')).map((file) => [name, file]);
  });
  return [
    ...found.map(([name, file], at) => `import e${at} from './${name}/gallery/examples/${file}';`),
    `export default [${found.map(([name, file], at) => `['${name}', '${file}', e${at}]`).join()}];`,
  ];
});

async function bundle(contents, platform, define = {}) {
  const outfile = join(temporaryFolder(), 'bundle.mjs');
  await build({
    stdin: { contents, resolveDir: join(root, 'tests/runtime/served') },
    outfile,
    platform,
    define,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['development'],
    keepNames: true,
    nodePaths: [join(root, 'tools/node_modules')],
    tsconfig: join(root, 'tsconfig.base.json'),
    plugins: [sources(root), samples(root), examples],
    logLevel: 'error',
  });
  return outfile;
}

/** Runs a module, which may import those beside this one, in this process. Gives its exports. Its files are at `url`. */
export async function loadInNode(code, url) {
  const define = url && { 'import.meta.url': JSON.stringify(url) };
  return import(pathToFileURL(await bundle(code, 'node', define)));
}

/**
 * Serves a module as /app.js, and at any other address the page that `pageAt` gives for it, which has a
 * `head` and `html`. A post is answered with its own body, as text.
 */
export async function serveSite(code, pageAt) {
  const script = readFileSync(await bundle(code, 'browser'));
  const server = createServer(async (request, response) => {
    const send = (type, body) =>
      response
        .writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY })
        .end(body);
    if (request.method === 'POST') return send('text/plain', `Posted ${await text(request)}`);
    if (request.url === '/app.js') return send('text/javascript', script);
    if (request.url.endsWith('.svg'))
      return send(
        'image/svg+xml',
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>',
      );
    // Whatever else has an extension is no picture.
    if (/\.\w+$/.test(request.url)) return send('image/png', '');
    const { head, html } = await pageAt(decodeURIComponent(request.url.slice(1).split('?')[0]));
    return send(
      'text/html; charset=utf-8',
      `<!doctype html><html lang="en-US"><title>Served</title>${head}<main>${html}</main>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
