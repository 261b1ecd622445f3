import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { widgetPages } from '../../apps/gallery/site/sources.js';
import { root, run, temporaryFolder } from './commands.js';
import { serveFolder } from './servers.js';

/** Builds the gallery, unless this run of the tests has, and gives its folder. */
export async function buildGallery() {
  if (process.env.TANSY_GALLERY) return process.env.TANSY_GALLERY;
  const folder = temporaryFolder();
  await run(root, 'npm', 'run', 'build', '--', '--outDir', folder);
  return folder;
}

/** Serves the built gallery under a base path and the strict content security policy. */
export async function serveGallery() {
  return serveFolder(await buildGallery(), '/any/base/');
}

/** The page's main heading. */
export const title = (page, name) => page.getByRole('heading', { level: 1, name });

/** The address of every page that the navigation lists. */
export async function pagesOf(page) {
  await title(page).waitFor();
  return page
    .locator('nav[aria-label=Pages] a')
    .evaluateAll((links) => links.map(({ hash }) => hash));
}

/** Goes to a page of the site, and waits until it has taken the place of the last. */
export async function goTo(page, hash) {
  if (new URL(page.url()).hash === hash) return;
  const previous = await page.locator('main h1').first().elementHandle();
  await page.goto(new URL(hash, page.url()).href);
  await previous.waitForElementState('hidden');
  await page.locator('main h1').first().waitFor();
}

const axe = readFileSync(
  createRequire(join(root, 'tools/')).resolve('axe-core/axe.min.js'),
  'utf8',
);

/** What axe-core finds on the page, as one line each. */
export async function axeViolations(page, { exclude = [], runOnly } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe);
  return page.evaluate(
    async (given) => {
      const ending = document
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().iterations !== Infinity);
      await Promise.allSettled(ending.map(({ finished }) => finished));
      const options = {
        preload: false,
        iframes: false,
        resultTypes: ['violations'],
        runOnly: given.runOnly,
        // The one rule of WCAG 2.2, which axe leaves off.
        rules: given.runOnly ? {} : { 'target-size': { enabled: true } },
      };
      const { violations } = await window.axe.run({ exclude: given.exclude }, options);
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${location.hash} ${id}: ${node.html} ${node.failureSummary}`),
      );
    },
    { exclude, runOnly },
  );
}

/** The file of each example, by the name that the site gives it. */
export function exampleFiles() {
  const folders = [
    ['counters', join(root, 'apps/gallery/src/examples/counters')],
    ...widgetPages().map(({ path, file }) => [path, join(file, '../examples')]),
  ];
  const files = folders.flatMap(([path, folder]) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [`${path}/${name}`, join(folder, name)]),
  );
  return new Map(files.sort(([a], [b]) => (a < b ? -1 : 1)));
}
