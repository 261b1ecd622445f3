import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../../tools/browser.js';
import { bin, run, writeFiles } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { lendTools, pageFor, projectWith } from '../support/project.js';
import { serveFolder, serveWithVite } from '../support/servers.js';
import { developmentWarnings } from '../support/warning-texts.js';

const MISTAKES = `import { atom, Element } from 'tansy-ui/core';
import { Entry, Switch } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const button = (text, handler) => html.button().on('click', handler).add(text);

class Child extends Element {
  count = 0;
  update() { this.count++; }
  view() { return button('Child ' + this.count, () => 'add'); }
}

export class App extends Element {
  count = 0;
  list = atom([]);
  child = Child.build((inner) => ({ inner })).init(this.orders);
  entry = Entry.build().label('Name').placehoder('Yours').init(this.orders);
  toggle = Switch.build().init(this.orders);
  update(message) { if (message === 'push') this.list.get().push(1); }
  view() {
    return [
      this.entry, this.toggle, this.child,
      button('Save', async () => 'saved'),
      button('Push ' + this.list.get().length, () => 'push'),
      button('Count ' + this.count, () => { this.count++; }),
    ];
  }
}`;
const EXPECTED = [
  /no prop "placehoder".*"placeholder"/,
  /Switch has no label/,
  /never routes them/,
  /is async, so it returns a promise/,
  /array was changed in place/,
  /changed the field count/,
];
const ENTRIES = ['html', 'core', 'core/testing', 'core/inspector', 'elements', 'themes'];

let project, browser;

before(async () => {
  project = await projectWith(await packTansy());
  browser = await launchBrowser();
  writeFiles(project, {
    'index.html': pageFor('/main.js'),
    'mistakes.js': MISTAKES,
    'main.js': `import { start } from 'tansy-ui/core';
      import { App } from './mistakes.js';
      start(App, '#app');`,
    'all/index.html': pageFor('./all.js'),
    'all/all.js': ENTRIES.map(
      (name, index) =>
        `import * as e${index} from 'tansy-ui/${name}'; window.e${index} = e${index};`,
    ).join('\n'),
  });
});
after(() => browser?.close());

/** Makes each mistake twice, and gives the warnings and the text of the page. */
async function play({ url, close }) {
  const page = await browser.newPage();
  const warnings = [];
  page.on('console', (line) => line.text().startsWith('Tansy') && warnings.push(line.text()));
  try {
    await page.goto(url);
    for (const name of ['Child', 'Save', 'Push', 'Count'])
      await page.getByRole('button', { name }).dblclick();
    return { text: await page.locator('#app').textContent(), warnings };
  } finally {
    await page.close();
    await close();
  }
}

describe('the installed package', () => {
  it("warns once of each mistake under Vite's dev server, and runs alike in a build", async () => {
    const development = await play(await serveWithVite(project, bin('vite')));
    assert.equal(development.warnings.length, EXPECTED.length, development.warnings.join('\n'));
    for (const pattern of EXPECTED) assert.match(development.warnings.join('\n'), pattern);

    await run(project, bin('vite'), 'build');
    const production = await play(await serveFolder(join(project, 'dist')));
    assert.deepEqual(production, { text: development.text, warnings: [] });
  });

  it('warns under Vitest', async () => {
    lendTools(project, 'vitest');
    writeFiles(project, {
      'mistakes.test.js': `import { drive } from 'tansy-ui/core/testing';
        import { test } from 'vitest';
        import { App } from './mistakes.js';
        test('makes mistakes', async () => {
          console.warn = console.log;
          const app = drive(App);
          app.element.child.send('add');
          app.send('push');
          await app.settled();
        });`,
    });
    const output = await run(project, bin('vitest'), 'run', '--disable-console-intercept');
    // The other two need a page with handlers.
    for (const index of [0, 1, 2, 4]) assert.match(output, EXPECTED[index]);
  });

  it('has an empty twin for each function of development', async () => {
    for (const name of ['html', 'core', 'elements', 'themes']) {
      const load = (file) =>
        import(pathToFileURL(join(project, 'node_modules/tansy-ui/dist', name, 'dev', file)));
      const [on, off] = [await load('on.js'), await load('off.js')];
      assert.deepEqual(Object.keys(off), Object.keys(on));
      for (const twin of Object.values(off))
        assert.match(String(twin), /\(\) \{ \}$|\(value\) \{\s+return value;\s+\}$/);
    }
  });
});

describe('the text and code of warnings and hot reloading', () => {
  /** What a bundle has of them. `warn.js` stays, as errors word their values with it. */
  function tracesIn(code, map) {
    const { sources } = JSON.parse(map);
    assert.ok(
      sources.some((file) => /core\/element\/instance\./.test(file)),
      'The map names no modules.',
    );
    return {
      texts: developmentWarnings().filter((text) => code.includes(text)),
      modules: sources.filter((file) => /\/(hot\/|dev\/(?!off\.|warn\.))/.test(file)),
    };
  }
  const NONE = { texts: [], modules: [] };
  const tracesAt = (file) =>
    tracesIn(readFileSync(file, 'utf8'), readFileSync(`${file}.map`, 'utf8'));

  async function withEsbuild(options) {
    const { outputFiles } = await build({
      entryPoints: [join(project, 'all/all.js')],
      outdir: join(project, 'out'),
      bundle: true,
      charset: 'utf8',
      sourcemap: true,
      write: false,
      ...options,
    });
    return tracesIn(outputFiles[1].text, outputFiles[0].text);
  }

  it('are all found in a development bundle', async () => {
    const { texts, modules } = await withEsbuild({ minify: true, conditions: ['development'] });
    assert.deepEqual(texts, developmentWarnings());
    assert.ok(texts.length > 25 && modules.length > 15, `${texts.length}, ${modules.length}`);
  });

  it("are not in esbuild's bundle, minified or not", async () => {
    for (const minify of [true, false]) assert.deepEqual(await withEsbuild({ minify }), NONE);
    // Given any conditions, esbuild no longer sets `module`.
    assert.deepEqual(await withEsbuild({ minify: true, conditions: ['production'] }), NONE);
  });

  it("are not in Vite's build", async () => {
    await run(join(project, 'all'), bin('vite'), 'build', '--sourcemap');
    const assets = join(project, 'all/dist/assets');
    const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'));
    assert.deepEqual(
      scripts.map((name) => tracesAt(join(assets, name))),
      [NONE],
    );
  });

  it('are not in dist/tansy.js', () => {
    assert.deepEqual(tracesAt(join(project, 'node_modules/tansy-ui/dist/tansy.js')), NONE);
  });
});
