import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { bundleForNode } from '../support/bundle.js';
import { serveGallery } from '../support/gallery.js';

let browser;
let site;

before(async () => ([browser, site] = await Promise.all([launchBrowser(), serveGallery()])));
after(() => Promise.all([browser.close(), site.close()]));

// West of UTC, a day with no midnight, and a day that the zone skipped.
for (const [timezoneId, date, text] of [
  ['America/Los_Angeles', '2018-08-28', '08/28/2018'],
  ['America/Asuncion', '2024-10-06', '10/06/2024'],
  ['Pacific/Apia', '2011-12-30', '12/30/2011'],
]) {
  test(`${date} stays that date in ${timezoneId}, and its month has each day once`, async () => {
    const page = await browser.newPage({ timezoneId });
    await page.goto(`${site.url}#/date-picker`);
    assert.notEqual(await page.evaluate(() => new Date().getTimezoneOffset()), 0);
    const input = page.getByRole('textbox', { name: 'Date of birth' });
    await input.fill(date);
    await input.press('Alt+ArrowDown');
    const chosen = page.getByRole('gridcell', { selected: true }).getByRole('button');
    assert.match(await chosen.getAttribute('aria-label'), new RegExp(` ${+date.slice(8)}, `));
    const days = page.getByRole('grid').locator('button:not([data-outside])');
    const month = Array.from({ length: 31 }, (_, index) => String(index + 1));
    assert.deepEqual(await days.allTextContents(), month);
    await chosen.click();
    assert.equal(await input.inputValue(), text);
    await page.close();
  });
}

const exporter = bundleForNode(`export { toCsv } from 'tansy-ui/elements';`);

for (const [timezoneId, offset] of [
  ['Europe/Berlin', '+01:00'],
  ['America/St_Johns', '-03:30'],
]) {
  test(`a table exports the day that it shows in ${timezoneId}`, async (t) => {
    const { toCsv } = await import(await exporter);
    const zone = process.env.TZ;
    t.after(() => (zone ? (process.env.TZ = zone) : delete process.env.TZ));
    process.env.TZ = timezoneId;
    const rows = [0, 23].map((hour) => ({ day: new Date(2027, 2, 1, hour) }));
    const csv = toCsv(rows, [{ key: 'day', label: 'Day' }]);
    assert.equal(csv, `Day\r\n2027-03-01\r\n2027-03-01T23:00:00.000${offset}\r\n`);
  });
}
