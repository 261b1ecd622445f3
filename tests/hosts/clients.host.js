// The tags under Angular, htmx and Turbo: clients/, as a project that installs the packed package.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { serveWithNode } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

const project = temporaryFolder();
const tool = (name, ...args) => run(project, join(project, 'node_modules/.bin', name), ...args);
let browser, site;

before(async () => {
  cpSync(join(root, 'tests/hosts/clients'), project, { recursive: true });
  await run(project, 'npm', 'install', '--ignore-scripts', await packTansy());
  await tool('esbuild', 'filled.js', '--bundle', '--format=esm', '--outfile=filled.bundle.js');
  site = await serveWithNode(project, 'server.js');
  browser = await launchBrowser();
});

after(async () => {
  await site?.close();
  await browser?.close();
});

const open = (path, steps) => visit(browser, site.url + path, steps);
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function choose(page, label, name) {
  await page.getByRole('combobox', { name: label }).click();
  await page.getByRole('option', { name }).click();
}

describe('Angular', () => {
  before(async () => {
    const manual = readFileSync(join(root, 'docs/angular.md'), 'utf8');
    for (const [, name, code] of manual.matchAll(/```angular-ts\n\/\/ (\S+)\n(.*?)```/gs))
      writeFiles(project, { [`angular/${name}`]: code });
    await tool('ngc', '-p', 'angular');
    await tool('esbuild', 'compiled/main.js', '--bundle', '--format=esm', '--outfile=angular.js');
  });

  it("shows a validator's error once the manual's field is touched", () =>
    open('angular', async (page) => {
      const guests = page.getByRole('spinbutton', { name: 'Guests' });
      const error = page.getByText('A room sleeps four.');
      assert.equal(await guests.inputValue(), '2');
      await guests.fill('5');
      assert.equal(await error.count(), 0);
      await guests.press('Tab');
      await error.waitFor();
      await guests.press('ArrowDown');
      await error.waitFor({ state: 'hidden' });
    }));

  it('has typed values, and follows setValue, disable and reset', () =>
    open('angular', async (page) => {
      const name = page.getByRole('textbox', { name: 'Name' });
      const nights = page.getByRole('spinbutton', { name: 'Nights' });
      const box = (label) => page.getByRole('checkbox', { name: label });
      const shown = () =>
        Promise.all([
          name.inputValue(),
          nights.inputValue(),
          box('Pets').isChecked(),
          box('Lunch').isChecked(),
        ]);
      const state = (...wanted) =>
        page.locator('output', { hasText: JSON.stringify(wanted, null, 2) }).waitFor();
      const first = { name: '', nights: 1, pets: false, floor: null, meals: [] };
      await state(first, 'INVALID', false, false);
      await name.pressSequentially('12');
      await state({ ...first, name: '12' }, 'VALID', true, false);
      await nights.press('ArrowUp');
      await box('Pets').click();
      await choose(page, 'Floor', 'Ground');
      await box('Dinner').click();
      const edited = { name: '12', nights: 2, pets: true, floor: 0, meals: ['Dinner'] };
      await state(edited, 'VALID', true, true);
      await nights.clear();
      await nights.press('Tab');
      await state({ ...edited, nights: null }, 'VALID', true, true);

      await button(page, 'Lock').click();
      await state({ ...edited, nights: null }, 'DISABLED', true, true);
      assert.equal(await page.locator('[tansyControl]:disabled').count(), 5);
      assert.equal(await name.isDisabled(), true);
      await button(page, 'Lock').click();

      for (const reset of ['Restore', 'Reset']) {
        await button(page, 'Fill').click();
        await page.getByRole('combobox', { name: 'Floor' }).getByText('First').waitFor();
        assert.deepEqual(await shown(), ['007', '7', true, true]);
        await button(page, reset).click();
        await state({ ...first, pets: null, meals: null }, 'INVALID', false, false);
        assert.deepEqual(await shown(), ['', '1', false, false]);
      }
    }));
});

const PAGES = {
  'htmx2/outerHTML': 'swap',
  'htmx2/morph': 'morph',
  'htmx4/outerHTML': 'swap',
  'htmx4/outerMorph': 'morph',
  'turbo/visit': 'swap',
  'turbo/frame': 'swap',
  'turbo/morph': 'morph',
  'htmx2/outerHTML/filled': 'swap',
  'htmx2/morph/filled': 'morph',
  'turbo/morph/filled': 'morph',
};

describe('htmx and Turbo', () => {
  for (const [path, kind] of Object.entries(PAGES)) {
    it(`${path}: tags survive a ${kind} with the focus and the caret, and the back button`, () =>
      open(path, async (page) => {
        const city = page.getByRole('textbox', { name: 'City' });
        const pets = page.getByRole('checkbox', { name: 'Pets' });
        const sent = (data) =>
          page.locator('output', { hasText: new RegExp(`${data}$`) }).waitFor();
        await choose(page, 'Room', 'Suite');
        await pets.click();
        await city.pressSequentially('Olo');
        const input = await city.elementHandle();
        await page.keyboard.press('Home');
        await page.keyboard.press('ArrowRight');
        await page.keyboard.press('Enter');
        await sent('count=0&city=Olo&room=Suite&pets=on');
        await page.getByText('Answer 1').waitFor();
        await focused(city);
        // A tag draws afresh once a morph has rewritten its markup.
        const stays = kind === 'morph' && !path.endsWith('filled');
        assert.equal(await input.evaluate((node) => node.isConnected), stays);
        await page.keyboard.type('s');
        // Turbo disables a form's button while it sends, which takes the focus from any button.
        const last = path.startsWith('turbo') ? pets : button(page, 'Save');
        await last.press('Enter');
        await sent('count=1&city=Oslo&room=Suite&pets=on');
        await focused(last);

        await city.fill('Oslo, unsent');
        await page.getByRole('link', { name: 'Leave' }).click();
        await page.getByRole('heading', { name: 'Away' }).waitFor();
        await page.goBack();
        await page.getByText('Answer').waitFor();
        if (path.startsWith('turbo')) assert.equal(await city.inputValue(), 'Oslo, unsent');
        await city.fill('Bergen');
        await choose(page, 'Room', 'Single');
        await pets.uncheck();
        await button(page, 'Save').click();
        await sent('count=\\d&city=Bergen&room=Single');
      }));
  }

  it('htmx sends the value of a lone tag that includes itself', () =>
    open('htmx2/outerHTML', async (page) => {
      await page.evaluate(() => {
        document.body.innerHTML = `<tansy-checkbox name="pets" hx-post="/htmx2/outerHTML"
          hx-trigger="change" hx-include="this" hx-swap="outerHTML">Pets</tansy-checkbox>`;
        window.htmx.process(document.body);
      });
      await page.getByRole('checkbox').click();
      await page.getByText('pets=on', { exact: true }).waitFor();
    }));

  it('htmx2/morph: a morph while the user types fires no change and no blur', () =>
    open('htmx2/morph', async (page) => {
      const city = page.getByRole('textbox', { name: 'City' });
      await city.pressSequentially('Os');
      const events = await page.evaluateHandle(() => {
        const heard = [];
        for (const type of ['change', 'blur', 'focus'])
          document.querySelector('#city').addEventListener(type, () => heard.push(type));
        document.forms[0].requestSubmit();
        return heard;
      });
      await page.getByText('Answer 1').waitFor();
      await focused(city);
      assert.deepEqual(await events.jsonValue(), []);
      await page.keyboard.press('Tab');
      assert.deepEqual(await events.jsonValue(), ['change', 'blur']);
    }));
});
