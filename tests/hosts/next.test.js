// The app in next/, as a project outside the checkout that installs the packed package and builds for production.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { env, root, run, temporaryFolder } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { serveWith } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

const project = temporaryFolder();
const next = join(project, 'node_modules/.bin/next');
let browser, site;

before(async () => {
  env.NEXT_TELEMETRY_DISABLED = '1';
  cpSync(join(root, 'tests/hosts/next'), project, { recursive: true });
  await run(project, 'npm', 'install', '--ignore-scripts', await packTansy());
  await run(project, next, 'build');
  site = await serveWith(project, env, next, ['start', '--hostname', '127.0.0.1', '--port', '0']);
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  await site?.close();
});

const open = (steps, options) => visit(browser, `${site.url}/`, steps, options);
const hydrated = (page) =>
  page.waitForFunction(() => !document.querySelector('tansy-host[data-served]'));
const stateIs = (page, state) => page.locator(`body[data-state="${state}"]`).waitFor();

/** Opens a page with its scripts held back. Gives the function that lets them through. */
async function withoutScripts(page, path) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await hydrated(page);
  await page.route('**/*.js*', (route) => held.then(() => route.continue()));
  await page.goto(site.url + path, { waitUntil: 'commit' });
  return release;
}

/** The box of each element that has a part's name, or is the app's own. */
const boxes = (page) =>
  page.locator('main :is([data-part], p, b, form):visible').evaluateAll((nodes) =>
    nodes.map((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return [node.dataset.part ?? node.localName, ...[x, y, width, height].map(Math.round)].join();
    }),
  );

async function scriptsOf(path) {
  const html = await (await fetch(site.url + path)).text();
  const files = new Set(html.match(/static\/[\w./~-]+\.js/g));
  const read = async (file) => (await fetch(`${site.url}/_next/${file}`)).text();
  return (await Promise.all([...files].map(read))).join('\n');
}

describe("the components in Next.js's App Router", () => {
  it("are in the server's HTML with their styles, and post to an action with no script", () =>
    open(
      async (page) => {
        await page.getByRole('link', { name: 'Booking' }).click();
        await page.getByText('Your host runs on node.').waitFor();
        await page.getByRole('gridcell', { name: '€140' }).waitFor();
        const book = page.getByRole('button', { name: 'Book', exact: true });
        assert.match(await book.evaluate((node) => getComputedStyle(node).display), /flex/);
        await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
        await book.click();
        await page.getByText('Booked: Ada, 2, single').waitFor();
      },
      { javaScriptEnabled: false },
    ));

  it('hydrate with no shift, and keep their nodes, the focus and what was typed', () =>
    open(async (page) => {
      const release = await withoutScripts(page, '/booking');
      const [search, name] = ['Search', 'Name'].map((label) =>
        page.getByRole('textbox', { name: label }),
      );
      await page.getByRole('gridcell', { name: '€140' }).waitFor();
      await search.pressSequentially('mill');
      await name.pressSequentially('Ad');
      const served = await boxes(page);
      const nodes = await page.evaluateHandle(() => [
        ...document.querySelectorAll('main :is(input, button, p, form, [role=gridcell])'),
      ]);
      release();
      await stateIs(page, 'Ad/2');
      await hydrated(page);
      assert.deepEqual(await boxes(page), served);
      const lost = (all) => all.filter((node) => !node.isConnected).map((node) => node.outerHTML);
      assert.deepEqual(await nodes.evaluate(lost), []);
      await focused(name);
      await page.keyboard.press('a');
      await stateIs(page, 'Ada/2');
      assert.equal(await search.inputValue(), 'mill');
    }));

  it('work after a navigation in the browser, send to an action, and come back', () =>
    open(async (page) => {
      await hydrated(page);
      const sameDocument = await page.evaluateHandle(() => document);
      await page.getByRole('link', { name: 'Booking' }).click();
      await page.getByRole('textbox', { name: 'Name' }).pressSequentially('Ada');
      await page.getByRole('spinbutton', { name: 'Guests' }).press('ArrowUp');
      await page.getByRole('combobox', { name: 'Room' }).click();
      await page.getByRole('option', { name: 'Suite' }).click();
      await page.getByRole('button', { name: 'Book', exact: true }).click();
      await page.getByText('Booked: Ada, 3, suite').waitFor();
      await page.getByRole('tab', { name: 'The way' }).click();
      await page.getByText('By the old mill').waitFor();
      await page.goBack();
      await page.getByText('Open all year').waitFor();
      assert.ok(await sameDocument.evaluate((first) => first === document));
    }));

  const release = () => fetch(`${site.url}/release`, { method: 'POST' });
  for (const isHydratedFirst of [true, false]) {
    it(`take a Suspense boundary that streams in ${isHydratedFirst ? 'after' : 'before'} they hydrate`, () =>
      open(async (page) => {
        const runScripts = await withoutScripts(page, '/streamed');
        const breakfast = page.getByRole('checkbox', { name: 'Breakfast' });
        await page.getByRole('heading', { name: 'Offers' }).waitFor();
        await page.getByLabel('Looking').or(page.getByText('Looking')).waitFor();
        if (isHydratedFirst) {
          runScripts();
          await page.locator('main > tansy-host:not([data-served])').waitFor({ state: 'attached' });
        }
        await release();
        await breakfast.check();
        runScripts();
        await hydrated(page);
        assert.equal(await breakfast.isChecked(), true);
        assert.equal(await page.getByLabel('Looking').or(page.getByText('Looking')).count(), 0);
      }));
  }

  it('bring a page only the widgets that it uses, and no server code', async () => {
    const [home, booking] = await Promise.all(['/', '/booking'].map(scriptsOf));
    const found = (code) =>
      ['Badge', 'SpinEntry', 'DataTable', 'Calendar', 'Tree', 'Markdown'].filter((name) =>
        code.includes(`"${name}"`),
      );
    assert.deepEqual(found(home), ['Badge']);
    assert.deepEqual(
      found(booking).filter((name) => name !== 'Badge'),
      ['SpinEntry', 'DataTable'],
    );
    assert.ok(!booking.includes('</template>'));
  });
});
