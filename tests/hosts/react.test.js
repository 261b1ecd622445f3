// The project in react/, which installs the packed package beside React 19, and again beside React 18.
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { launchBrowser } from '../../tools/browser.js';
import { attempt, root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { COMPILERS, errorsIn } from '../support/compilers.js';
import { api } from '../support/custom-elements.js';
import { packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';
import { copySamples } from '../support/samples.js';
import { focused, visit } from '../support/visit.js';

const VERSIONS = {
  19: [],
  18: ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.33'],
};

let browser, tarball;
before(async () => ([browser, tarball] = await Promise.all([launchBrowser(), packTansy()])));
after(() => browser?.close());

async function install(packages) {
  const project = temporaryFolder();
  cpSync(join(root, 'tests/hosts/react'), project, { recursive: true });
  copySamples(project);
  const files = readdirSync(join(project, 'elements'), { recursive: true })
    .filter((file) => file.endsWith('.sample.ts'))
    .map((file) => `...(await import(${JSON.stringify(`./elements/${file}`)})).samples`);
  writeFiles(project, { 'samples.js': `export const samples = { ${files.join()} };` });
  await run(project, 'npm', 'install', '--ignore-scripts', '--save-dev', tarball, ...packages);
  return project;
}

const bundle = (project, options) =>
  build({ absWorkingDir: project, bundle: true, format: 'esm', jsx: 'automatic', ...options });

for (const [version, packages] of Object.entries(VERSIONS)) {
  describe(`the components in React ${version}, in StrictMode`, () => {
    let project, served, script;

    before(async () => {
      project = await install(packages);
      await bundle(project, {
        entryPoints: ['server.jsx'],
        outfile: 'server.js',
        packages: 'external',
      });
      const { ok, stdout, output } = await attempt(project, process.execPath, 'server.js');
      assert.ok(ok, output);
      served = { ...JSON.parse(stdout), logged: output.slice(stdout.length) };
      const options = { entryPoints: ['client.jsx'], conditions: ['development'], write: false };
      script = (await bundle(project, options)).outputFiles[0].text;
    });

    const open = (steps) =>
      visit(browser, 'about:blank', async (page) => {
        await page.setContent('<!doctype html><html lang="en-US"><body>');
        await page.addScriptTag({ content: script, type: 'module' });
        await page.waitForFunction(() => globalThis.mount);
        await steps(page);
      });

    it('render on a server, each widget with nothing logged', () => {
      assert.equal(served.version.split('.')[0], version);
      assert.deepEqual(served.widgets.toSorted(), api.widgets.map(({ name }) => name).toSorted());
      assert.equal(served.logged, '');
    });

    it('mount', () =>
      open(async (page) => {
        for (const name of served.widgets)
          assert.ok(await page.evaluate((each) => globalThis.mount(each), name), name);
      }));

    it('hydrate, and neither replace nor move an element', () =>
      open(async (page) => {
        const faults = [];
        for (const each of Object.entries(served.pages)) {
          const [name] = each;
          const { isLive, lost, moved } = await page.evaluate((it) => globalThis.hydrate(it), each);
          if (!isLive || lost.length || moved.length)
            faults.push(`${name}: ${JSON.stringify({ isLive, lost, moved })}`);
        }
        assert.deepEqual(faults, []);
      }));

    it("give `useId` in their content the server's ids", () =>
      open(async (page) => {
        await page.evaluate((it) => globalThis.hydrate(it), ['useId', served.pages.useId]);
        for (const button of await page.getByRole('button', { name: 'Find' }).all())
          await button.click();
        const values = (inputs) => inputs.map((input) => input.value);
        assert.deepEqual(await page.getByLabel('Note').evaluateAll(values), Array(4).fill('Found'));
      }));

    it('work with React Hook Form, which focuses an error and resets', () =>
      open(async (page) => {
        await page.evaluate(() => globalThis.mount('booking'));
        const [name, guests, room, breakfast, book] = Object.entries({
          textbox: 'Name',
          spinbutton: 'Guests',
          combobox: 'Room',
          checkbox: 'Breakfast',
          button: 'Book',
        }).map(([role, label]) => page.getByRole(role, { name: label }));
        await book.click();
        await page.getByText('Give a name').waitFor();
        await focused(name);
        await page.keyboard.type('Ada');
        await book.click();
        await focused(room);
        await room.click();
        await page.getByRole('option', { name: 'Suite' }).click();
        await guests.press('ArrowUp');
        await breakfast.check();
        await book.click();
        await page.getByText('Ada,3,suite,true').waitFor();
        await page.getByRole('button', { name: 'Clear' }).click();
        await room.filter({ hasNotText: 'Suite' }).waitFor();
        assert.deepEqual(
          await Promise.all([name.inputValue(), guests.inputValue(), breakfast.isChecked()]),
          ['', '2', false],
        );
      }));

    it('work with Testing Library in jsdom', async () => {
      writeFiles(project, {
        'vitest.config.js': "export default { oxc: { jsx: { runtime: 'automatic' } } };",
      });
      const output = await run(project, join(project, 'node_modules/.bin/vitest'), 'run');
      assert.match(output, /Tests +1 passed \(1\)/);
    });

    it('bring a page no other widget, and no server code', async () => {
      const { metafile } = await bundle(project, {
        stdin: { contents: "export { Button } from 'tansy-ui/react';", resolveDir: project },
        metafile: true,
        write: false,
      });
      const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
        .filter(([file, { bytesInOutput }]) => bytesInOutput && file.includes('tansy-ui'))
        .map(([file]) => file);
      const widgets = files.flatMap((file) => /widgets\/([\w-]+)/.exec(file)?.[1] ?? []);
      assert.deepEqual([...new Set(widgets)], ['button']);
      assert.deepEqual(
        files.filter((file) => /\/(markup\/(?!terms)|core\/server\/|react\/server)/.test(file)),
        [],
      );
    });

    // The test of the compilers has the types of React 19, and the older compilers.
    if (version === '18') {
      it("pass the type tests with that version's types", async () => {
        for (const file of ['react.tsx', 'assert.ts'])
          cpSync(join(root, 'tests/types', file), join(project, 'types', file));
        const compilerOptions = { jsx: 'react-jsx', module: 'preserve', noEmit: true, types: [] };
        writeFiles(project, {
          'types/tsconfig.json': { compilerOptions: { ...compilerOptions, target: 'es2023' } },
        });
        assert.deepEqual(await errorsIn(project, COMPILERS[7], '-p', 'types'), []);
      });
    }
  });
}

describe('a project without React', () => {
  it('installs the package, gets no React, and loads the other entry points', async () => {
    const project = await projectWith(tarball);
    assert.deepEqual(
      readdirSync(join(project, 'node_modules')).filter((name) => name.startsWith('react')),
      [],
    );
    const imports = api.entries
      .filter(({ name }) => name !== 'tansy-ui/react')
      .map(({ name }) => `await import('${name}');`);
    await run(project, process.execPath, '--input-type=module', '-e', imports.join(''));
  });
});
