import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../tools/browser.js';
import { bin, root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { pageFor } from '../support/project.js';
import { serveFolder, serveWithVite } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

const FILES = {
  'index.html': pageFor('/main.ts'),
  'public/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'vite.config.mjs': `
    import { sourceAliases } from '${pathToFileURL(join(root, 'tools/source-aliases.js'))}';
    export default { resolve: { alias: sourceAliases }, server: { fs: { strict: false } } };`,
  'counter.ts': `
    import { Element } from 'tansy-ui/core';
    import { css, html } from 'tansy-ui/html';
    const look = css().color('rgb(1, 1, 1)');
    export class Counter extends Element {
      count = 0;
      #sign = '=';
      text = () => this.props.name + this.#sign + this.count;
      update() { this.count += 1; }
      view() { return html.button().style(look).on('click', () => 'add').add(this.text()); }
    }`,
  'app.ts': `
    import { atom, component, context, effect, Element } from 'tansy-ui/core';
    import { SpinEntry } from 'tansy-ui/elements';
    import { html } from 'tansy-ui/html';
    import { Counter } from './counter';
    const shared = atom(0);
    const place = context('');
    const bump = (name, count) =>
      html.button().on('click', () => count.update((n) => n + 1)).add(name, '=', count.get());
    const Local = component((props, orders) => {
      const name = props.name + place.get(orders);
      const count = atom(0);
      count.set(0);
      return () => bump(name, count);
    });
    class Loader extends Element {
      #text = 'Loading';
      constructor() { super(); this.orders.perform(async () => 'Loaded'); }
      update(text) { this.#text = text; }
      view() { return html.h2().add(this.#text); }
    }
    const live = (name) => { window.live.push(name); return () => void window.live.splice(window.live.indexOf(name), 1); };
    export class App extends Element {
      seen = [];
      rows = [];
      held = Counter.build().name('held').init(this.orders);
      routed = Counter.build((message) => ({ message })).name('routed').init(this.orders);
      constructor() {
        super();
        effect(() => live('effect 1'));
        this.orders.stream(() => live('stream'), () => {});
        this.orders.send('first');
        this.orders.after(0, 'once');
      }
      update(message) {
        if (message === 'listen') this.orders.stream((sink) => { window.tick = sink.next; return live('later'); }, () => this.seen.length);
        else if (message === 'row') this.rows.push(Counter.build().name('row' + this.rows.length).init(this.orders));
        else if (message.message) this.orders.route(this.routed, message.message);
        else this.seen.push(message);
      }
      view() {
        return html.main().add(
          html.h1().add('One'), html.output().add(this.seen.join()), this.held, this.routed,
          Counter.build().name('inline'), Local.build().name('local'), bump('shared', shared),
          html.button().on('click', () => 'listen').add('Listen'),
          html.button().on('click', () => 'row').add('Add row'), this.rows, Loader.build(),
          SpinEntry.build().label('Size').defaultValue(1), html.input().aria('label', 'Draft'),
        );
      }
    }`,
  'main.ts': `
    import { start } from 'tansy-ui/core';
    import { App } from './app';
    window.live ??= [];
    window.restart = () => void start(App, '#app');
    const app = start(App, '#app');
    import.meta.hot?.accept();`,
};
const NAMES = ['held', 'routed', 'inline', 'local', 'shared'];

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

describe("under Vite's dev server", () => {
  const folder = temporaryFolder();
  const files = { ...FILES };
  let server, page;
  const button = (name) => page.getByRole('button', { name, exact: true });
  const heading = (name) => page.getByRole('heading', { name }).waitFor();
  const live = () => page.evaluate(() => window.live.toSorted());
  let lastEdit = 0;

  async function edit(name, ...pairs) {
    for (const [from, to] of pairs) {
      assert.ok(files[name].includes(from), from);
      files[name] = files[name].replace(from, to);
    }
    // Vite's watcher drops a change that comes within 50 ms of the last.
    await page.waitForFunction((time) => Date.now() > time + 100, lastEdit);
    writeFiles(folder, { [name]: files[name] });
    lastEdit = Date.now();
  }

  async function assertKept() {
    for (const name of NAMES) await button(new RegExp(`^${name}.1$`)).waitFor();
    assert.equal(await page.getByRole('spinbutton').inputValue(), '2');
    assert.equal(await page.getByLabel('Draft').inputValue(), 'half a tho');
    await heading('Loaded');
    await focused(page.getByLabel('Draft'));
    assert.equal(await page.evaluate(() => window.sameLoad), true);
  }

  before(async () => {
    writeFiles(folder, files);
    server = await serveWithVite(folder, bin('vite'));
    page = await browser.newPage();
    page.setDefaultTimeout(20_000);
    await page.goto(server.url);
    for (const name of NAMES) await button(`${name}=0`).click();
    await button('Listen').click();
    await page.getByRole('spinbutton').press('ArrowUp');
    await page.getByLabel('Draft').pressSequentially('half a tho');
    await page.evaluate(() => (window.sameLoad = true));
  });
  after(() => server?.close());

  it('keeps the state through a syntax error and its fix', async () => {
    await edit('app.ts', ["'One'", "'One"]);
    await page.locator('vite-error-overlay').waitFor({ state: 'attached' });
    await edit('app.ts', ["'One", "'Two'"]);
    await heading('Two');
    await assertKept();
  });

  it("shows a child's new style, arrow function and private field", async () => {
    await edit('counter.ts', ['1, 1, 1', '2, 2, 2'], ["'='", "':'"]);
    for (const name of ['held', 'routed', 'inline']) {
      const color = await button(`${name}:1`).evaluate((node) => getComputedStyle(node).color);
      assert.equal(color, 'rgb(2, 2, 2)');
    }
    await assertKept();
  });

  it('gives a new field, child and atom their initial values', async () => {
    await edit(
      'app.ts',
      [
        'seen = [];',
        "seen = []; title = 'Three'; extra = Counter.build().name('extra').init(this.orders);",
      ],
      ["'Two'", 'this.title'],
      ["'Draft'),", "'Draft'), this.extra,"],
      ['const count =', 'const other = atom(0); const count ='],
    );
    await heading('Three');
    await button('extra:0').waitFor();
    await assertKept();
  });

  it('neither doubles nor loses effects, streams and first messages', async () => {
    await edit('app.ts', ['effect 1', 'effect 2'], ['Three', 'Four']);
    await heading('Four');
    assert.deepEqual(await live(), ['effect 2', 'later', 'stream']);
    await page.evaluate(() => (window.tick(), window.tick()));
    assert.equal(await page.locator('output').textContent(), 'first,once,2,3');
  });

  for (const [where, code] of [
    ['a view', 'view() {\n'],
    ['a constructor', 'super();\n'],
  ]) {
    it(`keeps the state through ${where} that throws, and its fix`, async () => {
      const thrown = page.waitForEvent('pageerror');
      await edit('app.ts', [code, `${code} oops();`]);
      assert.match((await thrown).message, /App: oops/);
      await edit('app.ts', [' oops();', ''], ["title = '", `title = '${where} `]);
      await heading(where);
      await assertKept();
      assert.deepEqual(await live(), ['effect 2', 'later', 'stream']);
    });
  }

  it('keeps the state when only the entry module changes', async () => {
    await edit('main.ts', ['import.meta', 'window.edited = true; import.meta']);
    await page.waitForFunction(() => window.edited);
    await assertKept();
    await button('routed:1').click();
    await button('routed:2').waitFor();
  });

  it('keeps a child made in update, and renews it when the next is made', async () => {
    await button('Add row').click();
    await button('row0:0').click();
    await edit('counter.ts', ["':'", "'/'"]);
    await button('held/1').waitFor();
    await button('Add row').click();
    await button('row0/1').waitFor();
  });

  it("shows a component's atoms in an inspector, which outlives an edit", async () => {
    await edit('main.ts', [
      'import.meta',
      "inspect(app); import { inspect } from 'tansy-ui/core/inspector'; import.meta",
    ]);
    await button('Component inline').click();
    await edit('app.ts', ['Four', 'Five']);
    await heading('Five');
    assert.match(await page.getByRole('group', { name: 'Details' }).textContent(), /other0count1/);
  });

  it('starts fresh on a deliberate second start', async () => {
    await page.evaluate(() => window.restart());
    await button('held/0').waitFor();
    assert.deepEqual(await live(), ['effect 2', 'stream']);
  });
});

describe('a production build', () => {
  async function build(main) {
    const folder = temporaryFolder();
    writeFiles(folder, { ...FILES, 'main.ts': main });
    await run(folder, bin('vite'), 'build');
    const assets = join(folder, 'dist/assets');
    const code = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
    return { dist: join(folder, 'dist'), code: code.join() };
  }

  it('holds neither hot reload nor the inspector', async () => {
    const { code } = await build(FILES['main.ts']);
    assert.match(code, /Listen/);
    assert.equal(/@vite\/client|\.stack\b|snapshot|earlier|inspector/.exec(code)?.[0], undefined);
  });

  it('runs the inspector that it imports, under the strict policy', async (test) => {
    const main = `import { inspect } from 'tansy-ui/core/inspector';${FILES['main.ts']} inspect(app);`;
    const site = await serveFolder((await build(main)).dist);
    test.after(site.close);
    await visit(browser, site.url, async (page) => {
      const panel = page.getByRole('complementary', { name: 'Tansy inspector' });
      await page.getByRole('button', { name: 'held=0' }).click();
      await panel.getByRole('cell', { name: '"add"' }).waitFor();
      assert.equal(await panel.evaluate((node) => getComputedStyle(node).position), 'fixed');
    });
  });
});
