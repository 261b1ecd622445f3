// Runs apps/server-example on the packed package, in each of the plug-in's three ways.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { bin, root, run, writeFiles } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';
import { serveFolder, serveWithNode, serveWithVite } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

const NO_SCRIPT = { javaScriptEnabled: false };
const MODULES = /\/assets\/(?!scheme-)[^/]+\.js$|\/@tansy\/client/;
let browser, project;

before(async () => {
  [browser, project] = await Promise.all([launchBrowser(), packTansy().then(projectWith)]);
  for (const name of ['index.html', 'vite.config.js', 'serve.js', 'public', 'src'])
    cpSync(join(root, 'apps/server-example', name), join(project, name), { recursive: true });
});
after(() => browser?.close());

const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const link = (page, name) => page.getByRole('link', { name, exact: true });
const password = (page) => page.getByLabel('Password', { exact: true });
const submit = (page) => page.getByRole('button', { name: 'Join' }).click();
const styleOf = (locator, name) =>
  locator.evaluate((node, property) => getComputedStyle(node)[property], name);
/** Its state and its styles leave the page once the browser has taken over. */
const hydrated = (page) => page.waitForFunction(() => !document.querySelector('[data-tansy-app]'));

/** Opens `url` with the app's script held back. Gives what lets it come. */
async function openHeld(page, url) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(MODULES, (route) => held.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.readyState !== 'loading');
  return () => (release(), hydrated(page));
}

/** What holds however the site is served. */
function itIsUsable(site) {
  it('can be read and walked with scripts off', () =>
    visit(
      browser,
      site().url,
      async (page) => {
        assert.equal(await page.title(), 'Seeds · Seed library');
        await link(page, 'Dill').click();
        await heading(page, 'Dill');
        const description = page.locator('meta[name=description]');
        assert.equal(await description.getAttribute('content'), 'Dill: sow in May.');
        // The first is from the app's stylesheet, and the second from the lazy page's.
        assert.equal(await styleOf(page.getByRole('main'), 'maxWidth'), '640px');
        assert.equal(await styleOf(page.getByText('Anethum'), 'fontStyle'), 'italic');
        await page.goto(`${site().url}plants`);
        await heading(page, 'Seeds to borrow');
        assert.equal(page.url(), site().url);
      },
      NO_SCRIPT,
    ));

  it("keeps the server's nodes, and then goes from page to page with no load", () =>
    visit(browser, site().url, async (page) => {
      await hydrated(page);
      const release = await openHeld(page, `${site().url}plants/dill`);
      const nodes = await page.evaluateHandle(() => [...document.querySelectorAll('main *')]);
      await release();
      assert.ok(await nodes.evaluate((all) => all.length > 5 && all.every((n) => n.isConnected)));
      await link(page, 'Seeds').click();
      await page.getByRole('columnheader', { name: 'Packets' }).getByText('Packets').click();
      await page.getByRole('row').nth(1).getByText('Dill').waitFor();
      await link(page, 'Yarrow').click();
      await heading(page, 'Yarrow');
      assert.equal(await page.title(), 'Yarrow · Seed library');
      // A load would have ended this handle.
      assert.ok(await nodes.evaluate((all) => all.length));
    }));

  it('is dark before its script has come, for a visitor who chose that', () =>
    visit(browser, site().url, async (page) => {
      const canvas = () => styleOf(page.locator('html'), 'backgroundColor');
      await hydrated(page);
      const light = await canvas();
      await page.getByRole('radio', { name: 'Dark' }).click();
      await page.waitForFunction(() => localStorage.length > 0);
      const dark = await canvas();
      assert.notEqual(dark, light);
      await page.addInitScript(() =>
        requestAnimationFrame(function first() {
          if (!document.body) return requestAnimationFrame(first);
          window.firstPaint = getComputedStyle(document.documentElement).backgroundColor;
        }),
      );
      const release = await openHeld(page, site().url);
      assert.equal(await (await page.waitForFunction(() => window.firstPaint)).jsonValue(), dark);
      await release();
      await page.getByRole('radio', { name: 'Dark', checked: true }).waitFor({ state: 'attached' });
      assert.equal(await canvas(), dark);
    }));
}

/** What needs a server. */
function itTakesTheForm(site) {
  it('takes the form with scripts off, and shows its errors', async () => {
    // A browser logs every status of 400 or more, which `visit` would count as a fault.
    const context = await browser.newContext(NO_SCRIPT);
    const page = await context.newPage();
    const sent = [];
    page.on('request', (request) => request.isNavigationRequest() && sent.push(request));
    await page.goto(`${site().url}join`);
    await page.getByLabel('Name').fill('Åse <b>$&');
    await password(page).fill('short');
    await page.getByText('Remind me').click();
    await submit(page);
    await password(page).and(page.locator('[aria-invalid=true]')).waitFor();
    await page.getByText('The password is too short.').last().waitFor();
    assert.equal((await sent[1].response()).status(), 422);
    assert.equal(await page.getByLabel('Name').inputValue(), 'Åse <b>$&');
    assert.equal(await password(page).inputValue(), '');
    await password(page).fill('long enough');
    await submit(page);
    await page.getByText('Welcome, Åse <b>$&. We will remind you to sow.').waitFor();
    assert.deepEqual(new Set(sent.map((each) => each.url())), new Set([`${site().url}join`]));
    await context.close();
  });

  it('keeps what was typed before its script came, and sends it', () =>
    visit(browser, site().url, async (page) => {
      await hydrated(page);
      const release = await openHeld(page, `${site().url}join`);
      await page.getByText('Remind me').click();
      await password(page).pressSequentially('long enough');
      await page.getByLabel('Name').pressSequentially('Aa');
      await page.keyboard.press('ArrowLeft');
      await release();
      await focused(page.getByLabel('Name'));
      await page.keyboard.type('d');
      const [request] = await Promise.all([page.waitForRequest(/join$/), submit(page)]);
      assert.equal(request.resourceType(), 'fetch');
      await page.getByText('Welcome, Ada. We will remind you to sow.').waitFor();
    }));

  it('gives a 404, a redirect and a new nonce each time', async () => {
    const get = (path) => fetch(site().url + path, { redirect: 'manual' });
    const responses = await Promise.all(['plants/oak', 'no/such', 'plants'].map(get));
    assert.deepEqual(
      responses.map(({ status }) => status),
      [404, 404, 302],
    );
    assert.match(await responses[0].text(), /<title>Not found · Seed library<\/title>/);
    const [one, two] = responses.map(({ headers }) => headers.get('content-security-policy'));
    assert.match(one, /script-src 'nonce-[\w-]+';/);
    assert.notEqual(one, two);
  });
}

describe('the example, behind a plain Node server', () => {
  let site;
  before(async () => {
    await run(project, bin('vite'), 'build');
    site = await serveWithNode(project, 'serve.js');
  });
  after(() => site?.close());
  itIsUsable(() => site);
  itTakesTheForm(() => site);

  it('preloads a lazy page only where it shows', async () => {
    const textOf = async (path) => (await fetch(site.url + path)).text();
    assert.match(await textOf('plants/dill'), /"modulepreload"[^>]*plant-page-[^>]*nonce/);
    assert.doesNotMatch(await textOf('join'), /plant-page/);
  });
});

describe('the example, as static pages under a base path', () => {
  let site;
  before(async () => {
    await run(project, bin('vite'), 'build', '--mode=static', '--base=/a/seeds/', '--outDir=site');
    site = await serveFolder(join(project, 'site'), '/a/seeds/');
  });
  after(() => site?.close());
  itIsUsable(() => site);

  it('has a 404.html that works at any depth', async () => {
    const context = await browser.newContext();
    const page = await context.newPage();
    assert.equal((await page.goto(`${site.url}no/such/page`)).status(), 404);
    await hydrated(page);
    await heading(page, 'Not found');
    await link(page, 'Join').click();
    await heading(page, 'Join the library');
    await context.close();
  });
});

describe('the example, on the development server', () => {
  let site;
  before(async () => (site = await serveWithVite(project, bin('vite'), '--base=/dev/')));
  after(() => site?.close());
  itIsUsable(() => site);
  itTakesTheForm(() => site);

  function edit(file, from, to) {
    const text = readFileSync(join(project, file), 'utf8');
    assert.ok(text.includes(from), from);
    writeFiles(project, { [file]: text.replace(from, to) });
  }

  it('keeps what was typed through edits, which the server gets too', () =>
    visit(browser, `${site.url}join`, async (page) => {
      await hydrated(page);
      await page.getByLabel('Name').pressSequentially('Ada');
      edit('src/join-page.ts', 'Join the library', 'Join us');
      await heading(page, 'Join us');
      edit('src/page.css', '40rem', '30rem');
      await page.waitForFunction(() => document.querySelector('main').offsetWidth < 600);
      await focused(page.getByLabel('Name'));
      assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
      assert.equal(await page.locator('style[data-vite-dev-id$="/page.css"]').count(), 1);
      assert.match(await (await fetch(page.url())).text(), /30rem[^]*<h1>Join us/);

      edit('src/server.ts', 'Borrow seeds', 'Lend seeds');
      await page.locator('meta[content^="Lend seeds"]').waitFor({ state: 'attached' });
    }));

  it('shows where the server failed, and comes back once that is mended', async () => {
    const context = await browser.newContext();
    const page = await context.newPage();
    const [before] = readFileSync(join(project, 'src/app.ts'), 'utf8').split('const links');
    const fault = "if (import.meta.env.SSR) throw new Error('No soil'); const links";
    const connected = () => page.waitForEvent('console', (each) => /connected/.test(each.text()));
    edit('src/app.ts', 'const links', fault);
    // Until the server has seen the edit.
    while ((await fetch(site.url)).ok);
    await Promise.all([connected(), page.goto(site.url)]);
    const overlay = page.locator('vite-error-overlay');
    await overlay.getByText('No soil').waitFor();
    await overlay
      .getByText(`src/app.ts:${before.split('\n').length}:`)
      .first()
      .waitFor();
    edit('src/app.ts', fault, 'const links');
    await heading(page, 'Seeds to borrow');
    await context.close();
  });
});
