import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../tools/browser.js';
import { attempt, bin, root, run, writeFiles } from '../support/commands.js';
import { COUNTERS, playCounters } from '../support/counters.js';
import { api, definePath, describeCustomElements } from '../support/custom-elements.js';
import { readPage, snippetsOf } from '../support/markdown.js';
import { bundle, lendTools, pageFor, projectWith, snapshotRepository } from '../support/project.js';
import { serveFolder, serveWithVite } from '../support/servers.js';
import { visit } from '../support/visit.js';

const example = (name) =>
  readFileSync(join(root, 'apps/gallery/src/examples/counters', `${name}.ts`), 'utf8');

const counters = {
  ...Object.fromEntries(COUNTERS.map((name) => [`src/${name}.ts`, example(name)])),
  'index.html': pageFor('/src/main.ts', COUNTERS),
  'src/main.ts': [
    "import { start } from 'tansy-ui/core';",
    ...COUNTERS.map((name, index) => `import Example${index} from './${name}.js';`),
    ...COUNTERS.map((name, index) => `start(Example${index}, '#${name}');`),
  ].join('\n'),
};

const projects = {};
let browser, clone, tarball;

before(async () => {
  clone = await snapshotRepository();
  async function installTarball() {
    await run(clone, 'npm', 'install');
    // Packing has to build for itself.
    rmSync(join(clone, 'dist'), { recursive: true });
    tarball = join(clone, (await run(clone, 'npm', 'pack')).trim().split('\n').at(-1));
    return projectWith(tarball);
  }
  [projects.git, projects.tarball] = await Promise.all([
    projectWith(`git+${pathToFileURL(clone)}`),
    installTarball(),
  ]);
  browser = await launchBrowser();
});

after(() => browser?.close());

for (const source of ['git', 'tarball']) {
  describe(`tansy-ui, installed from ${source}`, () => {
    const typeCheck = () => attempt(projects[source], bin('tsc'), '-p', '.', '--pretty', 'false');

    it('type-checks the counters, and refuses a wrong message', async () => {
      writeFiles(projects[source], counters);
      assert.deepEqual(await typeCheck(), { ok: true, stdout: '', output: '' });

      const wrong = example('counter').replace("() => 'increment'", "() => 'reset'");
      writeFiles(projects[source], { 'src/wrong.ts': wrong });
      assert.match((await typeCheck()).output, /^src\/wrong\.ts.*error[^]*"reset"/);
      rmSync(join(projects[source], 'src/wrong.ts'));
    });

    it('builds counters that work under a strict content security policy', async (t) => {
      writeFiles(projects[source], counters);
      await run(projects[source], bin('vite'), 'build');
      const site = await serveFolder(join(projects[source], 'dist'));
      t.after(site.close);
      await visit(browser, site.url, (page) =>
        playCounters(COUNTERS.map((name) => page.locator(`#${name}`))),
      );
    });

    it('has entry points that import in Node, with no DOM', async () => {
      // This project has no React. hosts/react.test.js loads that entry point.
      const entries = [...api.paths, ...api.widgets.map(definePath)].filter(
        (entry) => !/\.json$|\*|^tansy-ui\/react$/.test(entry),
      );
      // These register tags, declare types or set up tests, and export no value.
      const script = `for (const entry of ${JSON.stringify(entries)}) {
        const names = Object.keys(await import(entry));
        if (names.length || /elements.(define|types)|testing.dom/.test(entry)) console.log(entry);
      }`;
      writeFiles(projects[source], { 'import-all.js': script });
      for (const condition of ['development', 'production']) {
        const loaded = await run(projects[source], 'node', '-C', condition, 'import-all.js');
        assert.deepEqual(loaded.trim().split(/\s+/), entries);
      }
    });

    it('holds the build and no tests or workspace', () => {
      const folder = join(projects[source], 'node_modules/tansy-ui');
      const files = readdirSync(folder, { recursive: true });
      const expected = /^(dist\b|LICENSE$|README\.md$|package\.json$)/;
      const stray = files.filter((file) => !expected.test(file) || /\.(test|tmp)\b/.test(file));
      assert.deepEqual(stray, []);
      assert.ok(existsSync(join(folder, 'LICENSE')));
    });
  });
}

describe('the package', () => {
  it('installs and packs in a fresh clone, and leaves it clean', async () => {
    assert.match(tarball, /tansy-ui-[\w.-]+\.tgz$/);
    assert.equal(await run(clone, 'git', 'status', '--porcelain'), '');
  });

  it('passes publint', () => run(clone, bin('publint'), 'run', tarball, '--strict'));

  it('passes arethetypeswrong', () =>
    run(clone, bin('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed'));

  it("shares the app's copy of lit-html", async () => {
    await run(projects.git, 'npm', 'install', 'lit@3');
    const { code } = await bundle(
      projects.git,
      `import { html, render } from 'lit';
      import 'tansy-ui/elements/define/button';
      render(html\`<tansy-button label="Go"></tansy-button>\`, document.body);`,
    );
    assert.ok(code.includes('data-label-hidden') && /customElements[^]*\.define\(/.test(code));
    // Each copy adds its version to this list.
    assert.equal(code.match(/litHtmlVersions/g).length, 1);
  });

  it("runs the README's counter under Vite's dev server", async (t) => {
    const [{ code }] = snippetsOf(readPage('README.md'));
    writeFiles(projects.git, { 'index.html': pageFor('/readme.ts'), 'readme.ts': code });
    const site = await serveWithVite(projects.git, bin('vite'));
    t.after(site.close);
    await visit(browser, site.url, async (page) => {
      const buttons = page.getByRole('button');
      await buttons.first().waitFor();
      const app = page.locator('#app');
      const first = Number(/\d+/.exec(await app.textContent()));
      const shows = (count) => app.filter({ hasText: new RegExp(`^\\D*${count}\\D*$`) }).waitFor();
      await buttons.last().dblclick();
      await shows(first + 2);
      await buttons.first().click();
      await shows(first + 1);
    });
  });
});

describeCustomElements(() => ({ project: projects.tarball, browser }));

describe('a production bundle', () => {
  const build = (source, options) => bundle(projects.tarball, source, options);
  const app = (name) => `import { start } from 'tansy-ui/core';
    import Example from '../src/${name}.js';
    start(Example, '#app');`;
  // Text that minifying leaves alone. Each is also looked for where it belongs, so none goes stale.
  const MARKS = {
    core: 'cannot be made with new',
    spinEntry: 'spin-entry',
    tokens: 'onAccent',
    styles: '--tansy-color-',
    svg: 'http://www.w3.org/2000/svg',
    warning: 'Tansy: ',
    warningText: 'Two rows have the key',
  };
  const marksIn = ({ code }) => Object.keys(MARKS).filter((name) => code.includes(MARKS[name]));

  before(() => writeFiles(projects.tarball, counters));

  it('of the simple counter has no widget, SVG, list of tags or warning', async (t) => {
    const built = await build(app('counter'));
    t.diagnostic(`simple counter: ${built.brotli} bytes with brotli`);
    assert.deepEqual(marksIn(built), ['core']);
    assert.doesNotMatch(built.code, /blockquote|figcaption|optgroup|feGaussianBlur/);

    const development = await build(app('counter'), { development: true });
    assert.deepEqual(marksIn(development), ['core', 'warning', 'warningText']);
  });

  it('of one SpinEntry has no unrelated widget', async (t) => {
    const built = await build(`import { Element, start } from 'tansy-ui/core';
      import { SpinEntry } from 'tansy-ui/elements';
      start(class extends Element { view = () => SpinEntry.build().label('Amount') }, '#app');`);
    t.diagnostic(`one SpinEntry: ${built.brotli} bytes with brotli`);
    assert.deepEqual(marksIn(built), ['core', 'spinEntry', 'styles']);
    assert.doesNotMatch(built.code, /header-bar|showModal|flexbox/);
  });

  it('has the table of tokens only if it imports that', async () => {
    const built = await build(`import { token } from 'tansy-ui/elements'; window.token = token;`);
    assert.ok(marksIn(built).includes('tokens'));
  });

  it('with one Lucide icon has no other', async () => {
    assert.ok(!existsSync(join(projects.tarball, 'node_modules/lucide')), 'Tansy installs Lucide.');
    lendTools(projects.tarball, 'lucide');
    const { code } = await build(`import { Heart } from 'lucide';
      import { Element, start } from 'tansy-ui/core';
      import { Icon } from 'tansy-ui/elements';
      start(class extends Element { view = () => Icon.build().icon(Heart) }, '#app');`);
    const { icons } = await import('lucide');
    const pathsOf = (icon) => icon.flatMap(([, { d }]) => d ?? []);
    const found = Object.values(icons)
      .flatMap(pathsOf)
      .filter((path) => code.includes(path) && new RegExp(`["'\`]${path}["'\`]`).test(code));
    assert.deepEqual(new Set(found), new Set(pathsOf(icons.Heart)));
    assert.deepEqual(marksIn({ code }), ['core', 'styles', 'svg']);
  });

  it('of tansy-ui/html alone has no core', async (t) => {
    const built = await build(`import { html, render } from 'tansy-ui/html';
      render(html.p().add('Only markup'), document.body);`);
    t.diagnostic(`markup alone: ${built.brotli} bytes with brotli`);
    assert.ok(built.code.includes('Only markup'));
    assert.deepEqual(marksIn(built), []);
  });
});
