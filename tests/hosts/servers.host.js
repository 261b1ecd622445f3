// The apps in servers/, as one project outside the checkout that installs the packed package.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { env, root, run, temporaryFolder } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { serveWith } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

const APPS = {
  nuxt: { command: 'nuxt', server: '.output/server/index.mjs' },
  sveltekit: { command: 'vite', server: 'build/index.js' },
  astro: { command: 'astro', server: 'dist/server/entry.mjs' },
};
const HOST = '127.0.0.1';

const project = temporaryFolder();
const tool = (name) => join(project, 'node_modules/.bin', name);
let browser;

Object.assign(env, {
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
});

before(async () => {
  cpSync(join(root, 'tests/hosts/servers'), project, { recursive: true });
  await run(project, 'npm', 'install', '--ignore-scripts', await packTansy());
  browser = await launchBrowser();
});

after(() => browser?.close());

/** Not all of these servers take the port 0. */
async function freePort() {
  const server = createServer();
  await once(server.listen(0, HOST), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** Notes each element and its box. Gives what lists those that have since gone or moved. */
function watchNodes() {
  const inside = (parent) =>
    [...parent.querySelectorAll(':not(script, style, template)')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? inside(node.shadowRoot) : []),
    ]);
  const place = (node) => node.isConnected && JSON.stringify(node.getBoundingClientRect());
  const places = inside(document.body).map((node) => [node, place(node)]);
  return () =>
    places.filter(([node, old]) => place(node) !== old).map(([node]) => node.cloneNode().outerHTML);
}

const started = (page) =>
  page.waitForFunction(() =>
    [...document.querySelectorAll('*')].every(
      (node) => !node.localName.startsWith('tansy-') || node.element,
    ),
  );

/** A development server answers before it is ready, and reloads its first visitor as it finds their imports. */
async function warmUp(url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await page.waitForFunction(() => document.querySelector('tansy-card')?.element);
  await page.close();
}

/** Loads the page with its scripts held back. Gives what lets them run. */
async function loadWithoutScripts(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(
    () => true,
    async (route) => {
      if (route.request().resourceType() !== 'document') await released;
      await route.fallback();
    },
  );
  await page.goto(url, { waitUntil: 'commit' });
  await page.getByText('["",2,"single",false]').waitFor();
  return async () => {
    release();
    await started(page);
    await page.unrouteAll({ behavior: 'wait' });
  };
}

async function book(page, url) {
  const state = (...values) => page.getByText(JSON.stringify(values), { exact: true }).waitFor();
  const name = page.getByRole('textbox', { name: 'Name' });
  const guests = page.getByRole('spinbutton', { name: 'Guests' });
  const room = page.getByRole('combobox', { name: 'Room' });
  const breakfast = page.getByRole('checkbox', { name: 'Breakfast' });
  const shown = async () => [
    await name.inputValue(),
    await guests.inputValue(),
    await room.innerText(),
    await breakfast.isChecked(),
  ];
  await started(page);

  let hydrate = await loadWithoutScripts(page, url);
  assert.deepEqual(await shown(), ['', '2', 'Single', false]);
  await page.getByRole('heading', { name: 'Booking' }).waitFor();
  await page.getByRole('tab', { name: 'Out', selected: true }).waitFor();
  await page.getByRole('button', { name: 'Clear 2' }).waitFor();
  const changed = await page.evaluateHandle(watchNodes);
  await hydrate();
  assert.deepEqual(await changed.evaluate((list) => list()), []);

  hydrate = await loadWithoutScripts(page, url);
  await breakfast.click();
  await name.pressSequentially('Ad');
  await hydrate();
  await state('Ad', 2, 'single', true);
  await focused(name);
  await page.keyboard.type('a');
  await guests.press('ArrowUp');
  await room.click();
  await page.getByRole('option', { name: 'Suite' }).click();
  await state('Ada', 3, 'suite', true);
  await page.getByText('3 on Monday').waitFor();
  await page.getByRole('tab', { name: 'Back' }).click();
  await page.getByText('Friday').waitFor();

  await page.getByRole('button', { name: 'Clear 3' }).click();
  await state('', 2, 'single', false);
  await page.getByRole('button', { name: 'Clear 2' }).waitFor();
  assert.deepEqual(await shown(), ['', '2', 'Single', false]);
}

for (const [app, { command, server }] of Object.entries(APPS)) {
  describe(`the tags in ${app}`, () => {
    const folder = join(project, app);
    async function check(program, args, PORT) {
      const site = await serveWith(
        folder,
        { ...env, HOST, PORT },
        program,
        args,
        /(http:\/\/127\S+)\s/,
      );
      try {
        await warmUp(site.url);
        await visit(browser, site.url, (page) => book(page, site.url));
      } finally {
        await site.close();
      }
    }

    it('are in the built page, hydrate in place and are bound both ways', async () => {
      await run(folder, tool(command), 'build');
      await check('node', [server], await freePort());
    });

    it('give no warning on the development server', async () => {
      const port = await freePort();
      await check(tool(command), ['dev', '--host', HOST, '--port', port], port);
    });
  });
}
