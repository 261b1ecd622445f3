// The project in simulated-dom/, which installs the packed package and tests it in jsdom and happy-dom.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { attempt, root, run, temporaryFolder } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { copySamples } from '../support/samples.js';

const project = temporaryFolder();
const ADVICE = /import 'tansy-ui\/testing\/dom'/;
const SET_UP = "await import('tansy-ui/testing/dom');";

before(async () => {
  cpSync(join(root, 'tests/hosts/simulated-dom'), project, { recursive: true });
  copySamples(project);
  await run(project, 'npm', 'install', '--ignore-scripts', await packTansy());
});

const node = (code) => attempt(project, process.execPath, '--input-type=module', '-e', code);

/** Runs a script in plain Node, with a window's members as globals. */
const inWindow = (name, code) =>
  node(`await (await import('./globals.js')).register('${name}'); ${code}; process.exit();`);

const SHOW = `
  const { render } = await import('tansy-ui/html');
  const { start } = await import('tansy-ui/core');
  const ui = await import('tansy-ui/elements');
  const box = document.body.appendChild(document.createElement('div'));
  const turn = () => new Promise(setImmediate);`;

describe('tansy-ui/testing/dom', { concurrency: 2 }, () => {
  it('lets Vitest and Testing Library drive every widget, in both', async () => {
    const output = await run(project, join(project, 'node_modules/.bin/vitest'), 'run');
    assert.match(output, /Test Files +6 passed \(6\)/);
  });

  it('does nothing in plain Node', async () => {
    const { output } = await node(`const before = Reflect.ownKeys(globalThis); ${SET_UP}
      console.log(Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)));`);
    assert.equal(output, '[]\n');
  });

  for (const name of ['jsdom', 'happy-dom']) {
    it(`works in ${name} with no runner, keeps a test's own mocks, and acts once`, async () => {
      const { output } = await inWindow(
        name,
        `const own = (globalThis.ResizeObserver = class { observe() {} disconnect() {} });
        const members = () => [getComputedStyle, HTMLElement.prototype.focus, Element.prototype.matches];
        ${SET_UP}
        const first = members();
        await import(import.meta.resolve('tansy-ui/testing/dom') + '?again');
        console.log(ResizeObserver === own, members().every((each, at) => each === first[at]));
        ${SHOW}
        const answer = ui.promptDialog({ heading: 'Rename', label: 'Name' });
        await turn();
        console.log(document.activeElement.localName);
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
        console.log(await answer, document.querySelector('dialog[open]'))`,
      );
      assert.equal(output, 'true true\ninput\nnull null\n');
    });
  }

  const FAILURES = [
    ['jsdom', 'a Button', "start(ui.Button, box, { props: { label: 'Save' } })"],
    ['happy-dom', 'a toast', "ui.toast('Saved')"],
    ['happy-dom', 'a Dialog', "render(ui.Dialog.build().heading('Edit').open(true), box)"],
    [
      'happy-dom',
      'a custom element',
      "await import('tansy-ui/elements/define/entry'); document.createElement('tansy-entry')",
    ],
  ];
  for (const [name, what, code] of FAILURES) {
    it(`is named when ${what} needs it in ${name}`, async () => {
      const { output } = await inWindow(name, `${SHOW} ${code}; await turn()`);
      const said = output.match(/^(\w*Error|Tansy).*/gm) ?? [output];
      for (const line of said) assert.match(line, ADVICE);
    });
  }
});
