import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { guideAbout } from '../../apps/gallery/site/sources.js';
import { launchBrowser } from '../../tools/browser.js';
import { bundleForNode } from '../support/bundle.js';
import { root } from '../support/commands.js';
import { playCounters } from '../support/counters.js';
import { axeViolations, goTo, serveGallery, title } from '../support/gallery.js';
import { snapshotRepository } from '../support/project.js';
import { serveWithVite } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

let browser, site;

before(async () => ([site, browser] = await Promise.all([serveGallery(), launchBrowser()])));
after(() => (site?.close(), browser?.close()));

const open = (hash, steps, options) => visit(browser, site.url + hash, steps, options);
const link = (page, name) =>
  page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name, exact: true });
const group = (page, name) => page.getByRole('group', { name, exact: true });
const countersOn = (page) =>
  ['Simple', 'Routed', 'With SpinEntry'].map((name) => group(page, name));
const rootStyle = (page, name) =>
  page.evaluate((key) => getComputedStyle(document.documentElement).getPropertyValue(key), name);

describe('the first page', () => {
  it('has three counters to play with', () => open('', (page) => playCounters(countersOn(page))));

  it('takes under 100 kB of script, compressed', (t) =>
    open('', async (page) => {
      await title(page).waitFor();
      const scripts = await page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .map(({ name }) => name)
          .filter((name) => name.endsWith('.js')),
      );
      const bodies = await Promise.all(
        scripts.map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())),
      );
      const bytes = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
      t.diagnostic(`${bytes} bytes in ${scripts.length} files`);
      assert.ok(bytes > 10_000 && bytes < 100_000, `${bytes} bytes`);
    }));

  it('has a live screen that changes theme at a click', () =>
    open('', async (page) => {
      const order = page.getByRole('button', { name: 'Place the order' });
      const radius = () => order.evaluate((button) => getComputedStyle(button).borderRadius);
      const before = await radius();
      await page.getByRole('radio', { name: 'Soft' }).click();
      await page.waitForFunction(
        ([button, old]) => getComputedStyle(button).borderRadius !== old,
        [await order.elementHandle(), before],
      );
      await order.click();
      await page.getByText('12 × Tansy').waitFor();
    }));
});

describe('the gallery', () => {
  it('shows each theme that is made of shared parts, with nothing for axe to find', () =>
    open('#/entry', async (page) => {
      const fonts = { Material: 'Roboto', Shadcn: 'Geist', Brutalist: 'monospace' };
      for (const [name, font] of Object.entries(fonts)) {
        await page.getByRole('combobox', { name: 'Theme' }).click();
        await page.getByRole('option', { name }).click();
        await page.waitForFunction(
          (text) =>
            getComputedStyle(document.body).getPropertyValue('--tansy-font-body').includes(text),
          font,
        );
        assert.deepEqual(await axeViolations(page), [], name);
      }
    }));

  it('follows links and Back, with the title, the focus and the scroll position', () =>
    open('#/button', async (page) => {
      await page.getByRole('heading', { name: 'Parts' }).scrollIntoViewIfNeeded();
      const left = await page.evaluate(() => scrollY);
      await link(page, 'Calendar').click();
      await focused(title(page, 'Calendar'));
      assert.equal(await page.title(), 'Calendar · Tansy');
      assert.equal(await link(page, 'Calendar').getAttribute('aria-current'), 'page');
      await page.waitForFunction(() => scrollY === 0);
      await page.goBack();
      await focused(title(page, 'Button'));
      await page.waitForFunction((top) => scrollY === top, left);
    }));

  it('says so when an address names no page, and leads back', () =>
    open('#/%E0%A4%A', async (page) => {
      await title(page, 'Page not found').waitFor();
      await page.getByRole('main').getByRole('link').click();
      await focused(title(page, /^Typed views/));
    }));

  it('lets the keyboard skip to the content', () =>
    open('', async (page) => {
      await title(page).waitFor();
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await focused(title(page));
    }));

  const searches = [
    ['/', 'tooltip', /#\/tooltip$/],
    ['Control+k', 'spinentry largestep', /#\/spin-entry#spinentry-largestep$/],
    ['/', 'undo and redo', /#\/guide\/atoms#undo-and-redo$/],
  ];
  it('keeps what is typed while search is loading', () =>
    open('#/badge', async (page) => {
      await title(page).waitFor();
      const held = page.waitForRequest(/virtual_search/);
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route(/virtual_search/, (route) => released.then(() => route.continue()));
      await page.keyboard.type('/tool');
      await held.then(release);
      await focused(page.getByRole('combobox', { name: 'Search' }));
      await page.keyboard.type('tip\n');
      await page.waitForURL(/#\/tooltip$/);
    }));

  for (const [key, text, address] of searches) {
    it(`finds "${text}" after ${key}`, () =>
      open('#/badge', async (page) => {
        await title(page).waitFor();
        await page.keyboard.press(key);
        await focused(page.getByRole('combobox', { name: 'Search' }));
        await page.keyboard.type(`${text}\n`);
        await page.waitForURL(address);
        await page.waitForFunction(() => {
          const { top } =
            (
              document.getElementById(location.hash.split('#')[2]) ?? document.querySelector('h1')
            )?.getBoundingClientRect() ?? {};
          return top > 0 && top < innerHeight && !document.title.startsWith('Badge');
        });
      }));
  }

  it('keeps its navigation and switches in a drawer on a phone', () =>
    open(
      '',
      async (page) => {
        await page.getByRole('button', { name: 'Menu' }).click();
        await page.getByRole('dialog').getByRole('radio', { name: 'Dark' }).click();
        assert.deepEqual(await axeViolations(page), []);
        await link(page, 'Dialog').click();
        await focused(title(page, 'Dialog'));
        assert.equal(await page.getByRole('dialog').count(), 0);
      },
      { viewport: { width: 375, height: 700 } },
    ));

  it('remembers its theme, scheme and direction', () =>
    open('#/badge', async (page) => {
      const read = () =>
        Promise.all(
          ['background-color', 'direction', '--tansy-control-height-medium'].map((name) =>
            rootStyle(page, name),
          ),
        );
      await title(page).waitFor();
      const before = await read();
      await page.getByRole('radio', { name: 'Dark' }).click();
      await page.getByRole('switch', { name: 'Right to left' }).click();
      await page.getByRole('combobox', { name: 'Theme' }).click();
      const { builtInThemes } = await import(
        await bundleForNode("export * from 'tansy-ui/themes'")
      );
      assert.deepEqual(
        (await page.getByRole('option').allTextContents()).map((text) => text.toLowerCase()),
        builtInThemes.map(({ name }) => name.replace('-', ' ')),
      );
      await page.getByRole('option', { name: 'Compact' }).click();
      await page.waitForFunction(
        (height) =>
          getComputedStyle(document.body).getPropertyValue('--tansy-control-height-medium') !==
          height,
        before[2],
      );
      const chosen = await read();
      chosen.forEach((value, at) => assert.notEqual(value, before[at]));
      await page.reload();
      await title(page).waitFor();
      assert.deepEqual(await read(), chosen);
    }));

  it('copies an example, and says so when the browser refuses', () =>
    open(
      '',
      async (page) => {
        const copy = page.getByRole('button', { name: 'Copy counters/counter.ts' });
        await copy.click();
        await page.getByRole('status').filter({ hasText: 'Copied' }).waitFor();
        const file = readFileSync(
          join(root, 'apps/gallery/src/examples/counters/counter.ts'),
          'utf8',
        );
        assert.equal(await page.evaluate(() => navigator.clipboard.readText()), file);
        await page.evaluate(() => delete Navigator.prototype.clipboard);
        await copy.click();
        await page.getByRole('status').filter({ hasText: 'Could not copy' }).waitFor();
      },
      { permissions: ['clipboard-read', 'clipboard-write'] },
    ));

  it('is served by npm start in a fresh clone, with no development warning', async (t) => {
    // In a copy, since Vite allows one server to a folder, and the developer's may be running.
    const server = await serveWithVite(await snapshotRepository(), 'npm', 'start', '--');
    t.after(server.close);
    await visit(browser, server.url, async (page) => {
      await playCounters(countersOn(page));
      for (const hash of ['#/data-table', '#/guide/forms', '#/api/core']) await goTo(page, hash);
    });
  });
});

describe("a widget's page", () => {
  it('drives a live instance from its panel, writes the code, and shows what the widget refuses', () =>
    open('#/spin-entry', async (page) => {
      const control = (name) => group(page, 'Props panel').getByLabel(name, { exact: true });
      const live = group(page, 'Live instance');
      await control('label').fill('It\'s "<b>"');
      await control('required').click();
      await control('max').fill('9');
      await control('max').press('Enter');
      assert.equal(
        await live.getByRole('spinbutton', { name: 'It\'s "<b>"' }).getAttribute('aria-valuemax'),
        '9',
      );
      assert.match(
        await group(page, 'Source of builder code').textContent(),
        /\.label\('It\\'s "<b>"'\)[^]*\.required\(\)\s+\.max\(9\)$/,
      );
      await page.getByRole('tab', { name: 'Custom element' }).click();
      assert.match(
        await group(page, 'Source of markup').textContent(),
        /^<tansy-spin-entry\s+label="It's &quot;&lt;b>&quot;"[^]*required\s+max="9"/,
      );
      await control('min').fill('20');
      await control('min').press('Enter');
      await live.getByRole('alert').filter({ hasText: 'min (20) is above max (9)' }).waitFor();
    }));

  it('gives a layout several children to arrange, in the instance and in the code', () =>
    open('#/flexbox', async (page) => {
      const left = async (name) =>
        (await group(page, 'Live instance').getByRole('button', { name }).boundingBox()).x;
      assert.ok((await left('Sow')) < (await left('Pick')));
      await group(page, 'Props panel').getByRole('combobox', { name: 'direction' }).click();
      await page.getByRole('option', { name: 'column', exact: true }).click();
      assert.equal(await left('Sow'), await left('Pick'));
      assert.match(
        await group(page, 'Source of builder code').textContent(),
        /\.add\(Button\.build\(\)\.label\('Pick'\)\)/,
      );
    }));

  it("lists a function's options, and is linked from the index of the reference", () =>
    open('#/api/elements', async (page) => {
      await page.getByRole('main').getByRole('link', { name: 'toast', exact: true }).click();
      await page.locator('#function-toast').getByRole('link', { name: 'Examples' }).click();
      await title(page, 'Toast').waitFor();
      await page.getByRole('row', { name: /^duration\? How many milliseconds/ }).waitFor();
    }));

  it('leads to the guide that is about it, not one that only mentions it', () =>
    assert.deepEqual(
      ['Dialog', 'Form', 'Steps', 'Tabs', 'Tag'].map((name) => guideAbout(name).file),
      ['dialog', 'forms', 'navigation', 'navigation', 'navigation'],
    ));

  it('outlines a part while its row is pointed at', () =>
    open('#/button', async (page) => {
      const outline = () =>
        page
          .locator('[data-live] .tansy-button__label')
          .last()
          .evaluate((part) => getComputedStyle(part).outlineStyle);
      await page.getByRole('row', { name: /tansy-button__label/ }).hover();
      assert.equal(await outline(), 'dashed');
      await page.getByRole('heading', { name: 'Parts' }).hover();
      assert.equal(await outline(), 'none');
    }));

  it('outlines the parts of a closed dialog in a picture of it, and names one that does not show', () =>
    open('#/dialog', async (page) => {
      await page.getByRole('row', { name: /tansy-dialog__footer/ }).hover();
      const footer = page.getByText('From the seed library');
      assert.ok(await footer.isVisible());
      assert.equal(await footer.evaluate((part) => getComputedStyle(part).outlineStyle), 'dashed');
      await goTo(page, '#/entry');
      await page.getByRole('row', { name: /tansy-entry__error/ }).hover();
      await page.getByRole('status').filter({ hasText: '“error” does not show' }).waitFor();
    }));

  it('drives a Form and a toast too', () =>
    open('#/form', async (page) => {
      const control = (name) => group(page, 'Props panel').getByLabel(name, { exact: true });
      await control('label').fill('Seeds');
      await control('label').blur();
      await page.getByRole('form', { name: 'Seeds' }).getByRole('button').click();
      await group(page, 'Live instance').getByRole('alert').getByText('closed today').waitFor();
      assert.match(
        await group(page, 'Source of builder code').textContent(),
        /Form\.of\(form\)\s+\.label\('Seeds'\)/,
      );
      await goTo(page, '#/toast');
      await page.getByText(/kB with the runtime/).waitFor();
      await control('action').fill('Retry');
      await group(page, 'Live instance').getByRole('button').click();
      await page.getByRole('button', { name: 'Retry', exact: true }).waitFor();
      assert.match(await group(page, 'Source of code').textContent(), /action: \{ label: 'Retry'/);
    }));
});
