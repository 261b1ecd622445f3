import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { BUNDLERS, bundleWith } from '../../tools/bundlers.js';
import { measureBundles, typicalPages } from '../../tools/sizes.js';
import { packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';
import { assertPinned } from '../support/size-pins.js';
import { developmentWarnings } from '../support/warning-texts.js';

// Text that minifying leaves alone. Each is also looked for where it belongs, so none goes stale.
const MARKS = {
  warnings: developmentWarnings(),
  'the printing of warnings': ['Tansy: '],
  'hot reloading': ['@vite/client'],
  "errors' advice": ["Give it the parent's this.orders."],
};
const kindsIn = (code) =>
  Object.keys(MARKS).filter((kind) => MARKS[kind].some((text) => code.includes(text)));

const MISTAKE = `import { start } from 'tansy-ui/core';
  import { SpinEntry } from 'tansy-ui/elements';
  start(SpinEntry, '#app', { props: { label: 'Amount', defaultValue: 4, placehoder: '1' } });`;

let project, browser;
before(async () => {
  project = await projectWith(await packTansy());
  browser = await launchBrowser();
});
after(() => browser?.close());

/** Uses the SpinEntry of a bundle, and gives the warnings. */
async function play(code) {
  const page = await browser.newPage();
  const warnings = [];
  page.on('console', (line) => line.text().startsWith('Tansy') && warnings.push(line.text()));
  await page.setContent('<!doctype html><div id="app"></div>');
  await page.addScriptTag({ content: code, type: 'module' });
  const increase = page.getByRole('button', { name: /^Increase/ });
  await increase.click();
  await page.getByRole('spinbutton').and(page.locator('[aria-valuenow="5"]')).waitFor();
  assert.equal(await increase.evaluate((node) => getComputedStyle(node).cursor), 'pointer');
  await page.close();
  return warnings;
}

for (const bundler of BUNDLERS) {
  describe(`a bundle from ${bundler}`, () => {
    let bundles;
    before(async () => (bundles = await measureBundles(bundler, project, typicalPages())));

    it('has no development code in production', () => {
      for (const { name, code } of bundles) assert.deepEqual(kindsIn(code), [], name);
    });

    it('has the size in api/sizes.json', () => assertPinned(bundles));

    it('has all of it in development', async () => {
      const code = await bundleWith(bundler, project, typicalPages().counter, 'development');
      assert.deepEqual(kindsIn(code.replaceAll("\\'", "'")), Object.keys(MARKS));
    });

    it('runs in both, and warns of a mistake only in development', async () => {
      assert.deepEqual(await play(await bundleWith(bundler, project, MISTAKE)), []);
      const warnings = await play(await bundleWith(bundler, project, MISTAKE, 'development'));
      assert.match(warnings.join(), /no prop "placehoder"/);
    });
  });
}
