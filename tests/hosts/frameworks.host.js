// The apps in frameworks/, as one project outside the checkout that installs the packed package.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { attempt, root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { serveFolder } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

// Each is checked together with its app, so these files must have the only errors.
const WRONG = {
  'react/wrong.tsx': 'export const wrong = <tansy-spin-entry size="huge" />;',
  'vue/Wrong.vue':
    '<script setup lang="ts"></script><template><tansy-spin-entry size="huge" /></template>',
  'svelte/Wrong.svelte':
    '<script lang="ts"></script><tansy-spin-entry size="huge"></tansy-spin-entry>',
  'lit/wrong.ts': "document.createElement('tansy-spin-entry').size = 'huge';",
  'plain-html/wrong.js': "document.createElement('tansy-spin-entry').size = 'huge';",
};

const project = temporaryFolder();
const tool = (name) => join(project, 'node_modules/.bin', name);
let browser, site, checks;

before(async () => {
  cpSync(join(root, 'tests/hosts/frameworks'), project, { recursive: true });
  await run(project, 'npm', 'install', '--ignore-scripts', await packTansy());
  writeFiles(project, WRONG);
  const check = async (name, ...args) => (await attempt(project, tool(name), ...args)).output;
  checks = Promise.all([
    check('tsc', '-p', '.', '--pretty', 'false'),
    check('vue-tsc', '-p', 'vue', '--pretty', 'false'),
    check(
      'svelte-check',
      '--workspace',
      'svelte',
      '--tsconfig',
      'tsconfig.json',
      '--output',
      'machine',
    ),
  ]);
  await run(project, tool('vite'), 'build');
  cpSync(join(project, 'plain-html'), join(project, 'dist/plain-html'), { recursive: true });
  cpSync(
    join(project, 'node_modules/tansy-ui/dist/tansy.js'),
    join(project, 'dist/tansy/tansy.js'),
  );
  site = await serveFolder(join(project, 'dist'));
  browser = await launchBrowser();
});

after(async () => {
  site?.close();
  await browser?.close();
});

async function book(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const shows = (text) => page.getByText(text, { exact: true }).waitFor();
  const state = (...values) => shows(JSON.stringify(values));
  const style = (locator, name) =>
    locator.evaluate((node, key) => getComputedStyle(node)[key], name);
  const dialog = page.getByRole('dialog', { name: 'Booking' });
  const guests = page.getByRole('spinbutton', { name: 'Guests' });
  const room = page.getByRole('combobox', { name: 'Room' });
  const breakfast = page.getByRole('checkbox', { name: 'Breakfast' });
  async function fill() {
    await guests.press('ArrowUp');
    await room.click();
    await page.getByRole('option', { name: 'Suite' }).click();
    await breakfast.click();
    await state(true, 3, 'suite', true);
  }

  await state(false, 2, null, false);
  await button('Book').click();
  await focused(guests);
  assert.equal(await style(page.getByRole('heading'), 'fontStyle'), 'italic');
  assert.equal(await style(button('Save'), 'borderRadius'), '13px');
  assert.equal(await breakfast.isChecked(), false);
  await fill();

  await button('Clear').click();
  await state(true, 2, null, false);
  assert.deepEqual([await guests.inputValue(), await breakfast.isChecked()], ['2', false]);
  // The room is required.
  await button('Save').click();
  await focused(room);

  await room.click();
  await page.getByRole('listbox').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('listbox').waitFor({ state: 'hidden' });
  await fill();

  await button('Save').click();
  await shows('guests=3&room=suite&breakfast=on');
  await dialog.waitFor({ state: 'hidden' });
  await focused(button('Change'));
  await page.keyboard.press('Enter');
  await state(true, 3, 'suite', true);
  await focused(guests);
  await page.keyboard.press('Escape');
  await state(false, 3, 'suite', true);
}

describe('apps with the widgets as custom elements', () => {
  it('type-check, and refuse a wrong prop', async () => {
    const lines = (await checks).join('\n').split('\n');
    const errors = lines.filter((line) => /error TS| (ERROR|WARNING) /.test(line));
    const wrong = Object.keys(WRONG).map((file) => file.replace('svelte/', ''));
    const found = errors.map(
      (line) => wrong.find((file) => line.includes(file) && line.includes('huge')) ?? line,
    );
    assert.deepEqual(found.toSorted(), wrong.toSorted());
  });

  for (const app of ['react', 'vue', 'svelte', 'lit', 'plain-html']) {
    it(`${app}: a themed form in a dialog works under the strict policy`, () =>
      visit(browser, `${site.url}${app}/index.html`, book));
  }
});
