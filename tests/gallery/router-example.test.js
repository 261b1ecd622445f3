import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { buildGallery } from '../support/gallery.js';
import { serveFolder } from '../support/servers.js';
import { focused, visit } from '../support/visit.js';

let browser, site;

before(async () => {
  site = await serveFolder(await buildGallery());
  browser = await launchBrowser();
});

after(async () => {
  site?.close();
  await browser?.close();
});

const address = () => `${site.url}demo.html?name=pages`;
const heading = (page, name) => page.getByRole('heading', { level: 1, name });
const link = (page, name) => page.getByRole('link', { name });
const button = (page, name) => page.getByRole('button', { name });

describe('the example with pages', () => {
  it('keeps the state of its pages, and fetches the report when it is opened', () =>
    visit(browser, address(), async (page) => {
      await button(page, 'Count: 0').click();
      await link(page, 'Note').click();
      await page.getByRole('textbox').fill('Water the garden');
      await button(page, 'Save').click();
      await Promise.all([page.waitForRequest(/pages-report/), link(page, 'Report').click()]);
      await link(page, '2024').click();
      await page.getByText('The report for 2024').waitFor();
      assert.equal(await page.title(), 'Report');
      await link(page, 'Counter').click();
      await button(page, 'Count: 1').waitFor();
      await link(page, 'Note').click();
      assert.equal(await page.getByRole('textbox').inputValue(), 'Water the garden');
      await page.goto(`${address()}#/report/soon`);
      await focused(heading(page, 'Page not found'));
    }));

  it('asks before an unsaved note is left, by a link or by Back', () =>
    visit(browser, address(), async (page) => {
      await link(page, 'Note').click();
      await page.getByRole('textbox').fill('Draft');
      await page.goBack();
      await button(page, 'Keep editing').click();
      await page.waitForURL(/#\/note$/);
      assert.equal(await page.getByRole('textbox').inputValue(), 'Draft');
      await link(page, 'Counter').click();
      await button(page, 'Discard').click();
      await focused(heading(page, 'Counter'));
      await link(page, 'Note').click();
      assert.equal(await page.getByRole('textbox').inputValue(), 'Buy tansy seeds.');
    }));

  it('says when the report fails to load, and tries again', async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    page.setDefaultTimeout(8000);
    await page.route(/pages-report/, (request) => request.abort(), { times: 1 });
    await page.goto(`${address()}#/report/2025`);
    await page.getByRole('alert').getByText('did not load').waitFor();
    await button(page, 'Try again').click();
    await page.getByText('The report for 2025').waitFor();
  });
});
