// The plug-in, on the packed package. tests/hosts/server-example.test.js has what needs a browser.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer, request as send } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { attempt, bin, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { templateProject } from '../support/compilers.js';
import { serveWithVite } from '../support/servers.js';

const FILES = {
  'index.html': `<!doctype html>
    <html lang=de data-note='lang="xx" >'>
      <head>
        <!-- <div id="app"></div> -->
        <title>Fallback</title>
        <script>window.text = '<div id="app"></div>';</script>
      </head>
      <body><div data-id="app">Before</div><div id='app'><div>Old</div></div><p>After</p></body>
    </html>`,
  'other.html': '<!doctype html><title>Other</title>',
  'public/a b.txt': 'Public',
  'public/.env': 'Hidden',
  'app.ts': `
    import { Element, resource, router, routes } from 'tansy-ui/core';
    import { css, html } from 'tansy-ui/html';
    import { greeting } from 'on-tansy';
    class Child extends Element { view() { throw new Error('No child'); } }
    export default class App extends Element {
      router = router(routes({ home: '/', page: '/p/*name' }), {
        base: import.meta.env.BASE_URL,
        title: ({ params }) => params.name ?? '',
      });
      name = this.router.route.get().params.name;
      data = resource(async (signal) => this.name === 'slow' && globalThis.slow(signal));
      constructor() {
        super();
        if (this.name === 'old') this.router.go('page', { name: 'new' });
        greeting.set(greeting.peek() + '!');
      }
      view() {
        if (this.name === 'root-fails') throw new Error('No root');
        this.data.get();
        return html.main().style(css().margin('1px')).add(
          this.props.text, this.name === 'child-fails' && Child.build(), html.i().add(greeting.get()),
        );
      }
    }`,
  'server.ts': `
    import { html } from 'tansy-ui/html';
    export default async (request, { path, render }) => {
      if (path === '/throws') throw new Error('A secret');
      if (path === '/nothing') return;
      if (path === '/echo')
        return new Response(request.url + ' ' + (await request.text()).length, {
          headers: [['set-cookie', 'a=1'], ['set-cookie', 'b=2']],
        });
      const { head, ...options } = JSON.parse(request.headers.get('options') ?? '{"nonce":"abc"}');
      return render({ head: head && html.meta().name('description').content(head), ...options });
    };`,
};
const HOSTILE = `$& $' $\` </title></script><!-- "é"`;

let project,
  projects = 0;
before(async () => {
  project = await templateProject();
  // A library that builds on Tansy, and so has to get the app's copy of it.
  writeFiles(join(project, 'node_modules/on-tansy'), {
    'package.json': { name: 'on-tansy', type: 'module', exports: './index.js' },
    'index.js': "import { atom } from 'tansy-ui/core'; export const greeting = atom('Hi');",
  });
});

/** A folder with the app, whose config has these options, as code. */
function appWith(options = '', files = {}, config = '') {
  const folder = join(project, `app-${++projects}`);
  writeFiles(folder, {
    ...FILES,
    'vite.config.js': `import { tansy } from 'tansy-ui/vite';
      export default { base: '/b/', plugins: [tansy({ app: 'app.ts', ${options} })], ${config} };`,
    ...files,
  });
  return folder;
}
const load = (folder, file) => import(pathToFileURL(join(folder, file)));
const listed = (folder) => readdirSync(folder, { recursive: true }).sort();

async function failureOf(folder) {
  const { ok, output } = await attempt(folder, bin('vite'), 'build');
  assert.ok(!ok, 'The build passed.');
  return output;
}

describe('tansy()', () => {
  it('refuses a bad option, with its value and the fix', async () => {
    const { tansy } = await load(project, 'node_modules/tansy-ui/dist/vite/index.js');
    const app = 'app.ts';
    for (const [options, message] of [
      [undefined, /the argument \(undefined\) is no object\. Write tansy\(/],
      [{}, /app \(undefined\) is no path/],
      [{ app, server: 3 }, /server \(3\) is no path/],
      [{ app, routes: [] }, /"routes"\) is unknown\. Use one of .*pages/],
      [{ app, target: '#app' }, /target \("#app"\) is no id/],
      [{ app, pages: '/' }, /pages \("\/"\) is no list/],
      [{ app, maxBody: '1mb' }, /maxBody \("1mb"\) is no size/],
    ])
      assert.throws(() => tansy(options), message);
    const { config } = tansy({ app });
    assert.throws(() => config.call({ meta: { viteVersion: '7.3.0' } }, {}, {}), /Install Vite 8/);
  });

  it("is a plug-in to Vite's types", async () => {
    writeFiles(project, {
      'src/config.ts': `import { tansy } from 'tansy-ui/vite';
        import { defineConfig } from 'vite';
        export default defineConfig({ plugins: [tansy({ app: 'a.ts', pages: async () => ['/'] })] });`,
    });
    await run(project, bin('tsc'), '-p', '.', '--skipLibCheck');
  });

  const stopsAt = (what, message, ...app) =>
    it(`stops a build at ${what}`, async () =>
      assert.match(await failureOf(appWith(...app)), message));
  stopsAt('a missing module', /server \("gone.ts"\) is no file in/, "server: 'gone.ts'");
  stopsAt('a relative base', /base \("\.\/"\) is no path from the root/, '', {}, "base: './'");
  stopsAt('--watch', /build\.watch .* is not supported/, '', {}, 'build: { watch: {} }');
  stopsAt('a missing target', /index\.html has no <div id="root">/, "target: 'root'");
  stopsAt(
    'the server module in the browser',
    /"server.ts"\) is imported by code for the browser/,
    "server: 'server.ts'",
    { 'app.ts': `import './server';${FILES['app.ts']}` },
  );
});

describe('the server bundle', () => {
  let folder, dist, handler, listener, server, origin;
  const get = (path, options, init) =>
    handler(
      new Request(`https://site.test${path}`, {
        headers: { options: encodeHeader(options ?? {}) },
        ...init,
      }),
    );
  const encodeHeader = (value) => JSON.stringify(value).replaceAll('é', '\\u00e9');
  const textOf = async (...args) => (await get(...args)).text();

  before(async () => {
    folder = appWith(
      "server: 'server.ts', maxBody: 1000",
      {},
      "build: { rolldownOptions: { input: ['index.html', 'other.html'] } }",
    );
    await run(folder, bin('vite'), 'build');
    // Away from the project, so it can import nothing that it does not hold.
    dist = temporaryFolder();
    cpSync(join(folder, 'dist'), dist, { recursive: true });
    ({ handler } = await load(dist, 'server/index.js'));
    ({ listener } = await load(dist, 'server/node.js'));
    server = createServer(listener());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  after(() => server?.close().closeAllConnections());

  /** Sends a path as it is, which fetch would not. */
  async function raw(path, options = {}, body) {
    const request = send(origin, { path, ...options });
    if (body) request.write(body);
    const [response] = await once(request.end(), 'response');
    return response.resume().statusCode;
  }

  it("holds the production runtime, and keeps Node's modules to node.js", () => {
    const code = readFileSync(join(dist, 'server/index.js'), 'utf8');
    assert.doesNotMatch(code, /^import .*|Two rows have the key/m);
    assert.ok(!listed(join(dist, 'client')).includes('index.html'));
  });

  it('fills index.html, and is not misled by its comments and scripts', async () => {
    const page = await textOf('/b/');
    assert.match(page, /<!-- <div id="app"><\/div> -->\s+<title>Fallback<\/title>/);
    assert.ok(page.includes(`<script>window.text = '<div id="app"></div>';</script>`));
    assert.match(page, /Before<\/div><div id='app'><main[^]*<\/script><\/div><p>After/);
    assert.match(page, /"locale":"de"/);
  });

  it('keeps text as text, in props, the title and the head', async () => {
    const options = { props: { text: HOSTILE }, head: HOSTILE };
    const response = await get(`/b/p/${encodeURIComponent("$&$'<é")}`, options);
    const page = await response.text();
    assert.deepEqual(page.match(/<title>.*?<\/title>/g), ["<title>$&amp;$'&lt;é</title>"]);
    assert.ok(page.includes(`>$&amp; $' $\` &lt;/title>&lt;/script>&lt;!-- "é"<`));
    assert.match(page, /content="\$&amp; \$' \$` &lt;\/title&gt;[^"<]*&quot;é&quot;"><\/head>/);
    assert.equal(Number(response.headers.get('content-length')), Buffer.byteLength(page));
  });

  it("gives a request's locale to the page, and its nonce to each script and style", async () => {
    const page = await textOf('/b/', { locale: 'ar-EG', dir: 'rtl', nonce: 'n0' });
    assert.match(page, /<html dir="rtl" lang="ar-EG" data-note='lang="xx" >'>[^]*"locale":"ar-EG"/);
    const tags = page.match(/<(script|style)(?! type="application\/json")[^>]*>/g);
    assert.deepEqual(
      tags.map((tag) => tag.includes(' nonce="n0"')),
      [true, true, true, true],
    );
    assert.doesNotMatch(await textOf('/b/'), /nonce/);
  });

  it('gives the status, the redirect and the headers, and no body for HEAD', async () => {
    const statusOf = async (...args) => (await get(...args)).status;
    assert.equal(await statusOf('/b'), 200);
    assert.equal(await statusOf('/b/', { status: 422 }), 422);
    assert.equal(await statusOf('/b/none', { status: 200 }), 404);
    assert.equal(await statusOf('/bb/'), 404);
    assert.equal(await statusOf('/b/p/old', {}, { method: 'POST' }), 303);
    const moved = await get('/b/p/old', { headers: { 'set-cookie': 'a=1' } });
    assert.deepEqual(
      [moved.status, ...moved.headers],
      [302, ['location', '/b/p/new'], ['set-cookie', 'a=1']],
    );
    const head = await get('/b/', {}, { method: 'HEAD' });
    assert.equal(head.body, null);
    assert.equal(Number(head.headers.get('content-length')), (await textOf('/b/')).length);
  });

  it("gives each request its own copy of a library's atom", async () => {
    for (const page of [await textOf('/b/'), await textOf('/b/')])
      assert.match(page, /<i>Hi!<\/i>/);
  });

  it('logs a failure, and tells the visitor nothing of it', async (t) => {
    const { mock } = t.mock.method(console, 'error', () => {});
    for (const [path, options, status, message] of [
      ['/b/throws', {}, 500, /A secret/],
      ['/b/nothing', {}, 500, /gave nothing for GET \/b\/nothing/],
      ['/b/', { lang: 'de' }, 500, /"lang" is no option/],
      ['/b/p/root-fails', {}, 500, /No root/],
      ['/b/p/child-fails', {}, 200, /No child/],
    ]) {
      const response = await get(path, options);
      assert.equal(response.status, status);
      assert.doesNotMatch(await response.text(), message);
      assert.match(mock.calls.at(-1).arguments.at(-1).message, message);
    }
  });

  it('aborts what is loading when the visitor leaves', async (t) => {
    const { mock } = t.mock.method(console, 'error', () => {});
    const events = new EventEmitter();
    globalThis.slow = (signal) => new Promise(() => events.emit('load', signal));
    const leaving = new AbortController();
    const loading = once(events, 'load');
    const response = fetch(`${origin}/b/p/slow`, { signal: leaving.signal });
    const [signal] = await loading;
    leaving.abort();
    await Promise.all([assert.rejects(response), once(signal, 'abort')]);
    assert.equal((await fetch(`${origin}/b/`)).status, 200);
    assert.equal(mock.callCount(), 0);
  });

  it("serves the browser's files in Node, and no others", async () => {
    const [, script] = /src="(\/b\/assets\/[^"]+)"/.exec(await textOf('/b/'));
    const { headers } = await fetch(origin + script);
    assert.match(headers.get('content-type'), /^text\/javascript/);
    assert.match(headers.get('cache-control'), /immutable/);
    assert.match(await (await fetch(`${origin}/b/other.html`)).text(), /<title>Other/);
    const file = await fetch(`${origin}/b/a%20b.txt`);
    assert.deepEqual(
      [await file.text(), file.headers.get('cache-control')],
      ['Public', 'no-cache'],
    );
    const known = { 'if-none-match': file.headers.get('etag') };
    assert.equal(await raw('/b/a%20b.txt', { headers: known }), 304);
    for (const path of ['../server/index.js', '..%2fserver%2findex.js', '.env', 'assets', '%'])
      assert.equal(await raw(`/b/${path}`), 404, path);
  });

  it('reads a body up to the limit, and refuses a request that makes no URL', async () => {
    const post = (size) => fetch(`${origin}/b/echo`, { method: 'POST', body: 'x'.repeat(size) });
    const response = await post(1000);
    assert.equal(await response.text(), `${origin}/b/echo 1000`);
    assert.deepEqual(response.headers.getSetCookie(), ['a=1', 'b=2']);
    assert.equal((await post(1001)).status, 413);
    // With no length, it is counted as it comes.
    assert.equal(await raw('/b/echo', { method: 'POST' }, 'x'.repeat(1001)), 413);
    assert.equal(await raw('/b/', { headers: { host: 'a/b' } }), 400);
    assert.equal(await raw('/b/', { method: 'TRACE' }), 501);
  });

  it('takes its origin from an option, for behind a proxy', async (t) => {
    assert.throws(() => listener({ origin: 'site.test' }), /"site\.test"\) is no origin/);
    const proxied = createServer(listener({ origin: 'https://site.test' }));
    await once(proxied.listen(0, '127.0.0.1'), 'listening');
    t.after(() => proxied.close().closeAllConnections());
    const response = await fetch(`http://127.0.0.1:${proxied.address().port}/b/echo`);
    assert.equal(await response.text(), 'https://site.test/b/echo 0');
  });

  it('runs under vite preview', async (t) => {
    const site = await serveWithVite(folder, bin('vite'), 'preview');
    t.after(site.close);
    assert.match(await (await fetch(`${site.url}p/one`)).text(), /<title>one<\/title>/);
    assert.match(await (await fetch(site.url)).text(), /<main/);
    assert.equal(await (await fetch(`${site.url}a%20b.txt`)).text(), 'Public');
  });
});

describe('the development server', () => {
  it('needs only an app, shares one runtime, and leaves other pages alone', async (t) => {
    const site = await serveWithVite(appWith(), bin('vite'));
    t.after(site.close);
    const textOf = async (path) => (await fetch(site.url + path)).text();
    for (const path of ['', 'p/a.b']) assert.match(await textOf(path), /<i>Hi!<\/i>/);
    assert.match(await textOf('other.html'), /<title>Other/);
    assert.doesNotMatch(await textOf('other.html'), /@tansy/);
    const posted = await fetch(site.url, { method: 'POST' });
    assert.deepEqual([posted.status, posted.headers.get('allow')], [405, 'GET, HEAD']);
  });
});

describe('a client module', () => {
  it("takes the place of the plug-in's call of hydrate", async () => {
    const folder = appWith("client: 'main.ts'", { 'main.ts': "console.log('My own');" });
    await run(folder, bin('vite'), 'build');
    const assets = join(folder, 'dist/client/assets');
    const code = readFileSync(join(assets, ...listed(assets)), 'utf8');
    assert.match(code, /My own/);
    assert.doesNotMatch(code, /data-tansy-app/);
  });
});

describe('static pages', () => {
  const pages =
    "pages: async () => new Set(['/', '/p/é', '/p/%C3%A9/', '/p/x.html', '/p/old', '/echo'])";
  let folder;
  const read = (name) => readFileSync(join(folder, 'dist', name), 'utf8');
  before(() => run((folder = appWith(`server: 'server.ts', ${pages}`)), bin('vite'), 'build'));

  it('are written where a host looks for them, with no server and no nonce', () => {
    assert.deepEqual(
      listed(join(folder, 'dist')).map((name) => name.replace(/-[\w-]{8,}\./, '-HASH.')),
      ['.env', '404.html', 'a b.txt', 'assets', 'assets/index-HASH.js', 'assets/page-HASH.css']
        .concat('assets/scheme-HASH.js', 'echo', 'index.html', 'p', 'p/old', 'p/old/index.html')
        .concat('p/x.html', 'p/é', 'p/é/index.html'),
    );
    assert.match(read('p/é/index.html'), /<title>é<\/title>/);
    assert.doesNotMatch(read('index.html'), /nonce|<style/);
    assert.match(read('p/old/index.html'), /"refresh" content="0; url=\/b\/p\/new"/);
  });

  it('are the same from one build to the next', async () => {
    const all = () => ['index.html', '404.html', 'p/x.html'].map(read);
    const first = all();
    await run(folder, bin('vite'), 'build');
    assert.deepEqual(all(), first);
  });

  it('show under vite preview', async (t) => {
    const site = await serveWithVite(folder, bin('vite'), 'preview');
    t.after(site.close);
    for (const [path, status, file] of [
      ['', 200, 'index.html'],
      ['p/é', 200, 'p/é/index.html'],
      ['p/none', 404, '404.html'],
    ]) {
      const response = await fetch(site.url + path);
      assert.deepEqual([response.status, await response.text()], [status, read(file)]);
    }
  });

  it('refuse a route that could name a file anywhere else', async () => {
    const { segmentsOf } = await load(
      project,
      'node_modules/tansy-ui/dist/vite/plugin/static-files.js',
    );
    const routes = [
      '/..',
      '/p/../../x',
      '/%2e%2E/x',
      '/..%2fx',
      '/..\\x',
      '/a%5cb',
      '//x',
      '/.. /x',
    ];
    for (const route of [...routes, '/a%00', '/%', 'x', '', '/a?b', '/a#b', 3])
      assert.throws(() => segmentsOf(route), /^TypeError: tansy\(\): a page \(/, String(route));
  });

  for (const [route, message] of [
    ['/p/../../out', /"\/p\/\.\.\/\.\.\/out"\) cannot be the name of a file/],
    ['/p/child-fails', /the page "\/p\/child-fails" failed: No child[^]*app\.ts/],
    ['/none', /"\/none"\) has the status 404/],
    ['/p/taken', /would replace p\/taken\/index\.html, which is a public/],
    ['/p/linked', /would be written through the link/],
  ]) {
    it(`stop the build at ${route}, and none is written`, async () => {
      const files = { 'public/p/taken/index.html': 'Mine' };
      const app = appWith(`pages: ['/', '${route}']`, files, 'build: { emptyOutDir: false }');
      const outside = temporaryFolder();
      mkdirSync(join(app, 'dist/p'), { recursive: true });
      symlinkSync(outside, join(app, 'dist/p/linked'), 'junction');
      assert.match(await failureOf(app), message);
      assert.ok(!existsSync(join(app, 'dist/index.html')));
      assert.deepEqual(listed(outside), []);
    });
  }
});
