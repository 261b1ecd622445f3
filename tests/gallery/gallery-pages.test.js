import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { root } from '../support/commands.js';
import { differences, SHEETS } from '../support/css-frameworks.js';
import { axeViolations, exampleFiles, goTo, pagesOf, serveGallery } from '../support/gallery.js';
import { manualPages } from '../support/markdown.js';
import { visit } from '../support/visit.js';

// What one view draws again and again is slow to check, so axe sees it once or a few times.
const REPEATED = [
  'nav[aria-label=Pages]',
  'pre code span',
  'main tbody tr:nth-child(n + 4):not([data-example] *, [data-live] *)',
  'main [translate=no] span',
];

/** Runs in the page: what it shows and links to. */
function contents() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const sourceOf = (file) =>
    document.querySelector(`[aria-label="Source of ${file}"]`)?.textContent;
  return {
    ids: all('[id]').map(({ id }) => id),
    links: all('a[href]').map((link) => link.getAttribute('href')),
    cells: all('td div').map((cell) => cell.textContent),
    imports: all('code').find((code) => code.textContent.startsWith('import {'))?.textContent ?? '',
    examples: all('[data-example]').map(({ dataset: { example }, childElementCount }) => [
      example,
      sourceOf(example),
      childElementCount,
    ]),
    emptyLive: all('[data-live]').filter((live) => !live.childElementCount).length,
  };
}

/** Runs in the page: what would scroll sideways. */
function tooWide() {
  const boxes = [...document.querySelectorAll('html, [data-example]')];
  return boxes
    .filter((box) => box.scrollWidth > box.clientWidth)
    .map((box) => box.dataset.example ?? 'the page');
}

/** Everything about one page, in one visit, since there are a hundred of them. */
async function survey(page, hash) {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.emulateMedia({ colorScheme: 'light' });
  await goTo(page, hash);
  const exclude = hash === '#/' ? [] : REPEATED;
  const found = {
    hash,
    ...(await page.evaluate(contents)),
    axe: await axeViolations(page, { exclude }),
  };
  found.frameworks = found.examples.length
    ? await page.evaluate(differences, SHEETS)
    : { count: 0, found: [] };
  await page.emulateMedia({ colorScheme: 'dark' });
  found.axe.push(
    ...(await axeViolations(page, { exclude, runOnly: ['color-contrast', 'link-in-text-block'] })),
  );
  await page.setViewportSize({ width: 375, height: 700 });
  await page.getByRole('button', { name: 'Menu', exact: true }).first().waitFor();
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  return { ...found, tooWide: await page.evaluate(tooWide) };
}

describe('every page of the built gallery', () => {
  const pages = [];
  let browser, site;

  // `visit` fails on a console error, a broken policy or a request to another host.
  before(async () => {
    [site, browser] = await Promise.all([serveGallery(), launchBrowser()]);
    let waiting;
    const work = async (page) => {
      const listed = await pagesOf(page);
      waiting ??= [...listed, '#/nowhere'];
      for (let hash; (hash = waiting.shift());) pages.push(await survey(page, hash));
    };
    await Promise.all(
      [0, 1].map(() => visit(browser, `${site.url}#/badge`, work, { reducedMotion: 'reduce' })),
    );
  });
  after(() => (site?.close(), browser?.close()));

  const everywhere = (read) =>
    pages.flatMap((page) => read(page).map((text) => `${page.hash} ${text}`));

  it('has no axe violation, in light or dark', () =>
    assert.deepEqual(
      pages.flatMap(({ axe }) => axe),
      [],
    ));

  it('fits 375 px', () =>
    assert.deepEqual(
      everywhere((page) => page.tooWide),
      [],
    ));

  it('has no dead link', () => {
    const isDead = (href) => {
      if (/^(https:|demo\.html\?)/.test(href)) return false;
      const [, path, section] = /^(#\/[^?#]*)[^#]*#?(.*)/.exec(href) ?? [];
      const target = pages.find(({ hash }) => hash === path);
      return !target || (section !== '' && !target.ids.includes(decodeURIComponent(section)));
    };
    assert.deepEqual(
      everywhere(({ links, ids }) =>
        links.filter((href) => !ids.includes(href.slice(1)) && isDead(href)),
      ),
      [],
    );
  });

  it('runs each example, and shows its source as it is on disk', () => {
    const shown = new Map(
      pages.flatMap(({ examples }) => examples.map(([file, ...rest]) => [file, rest])),
    );
    for (const [name, file] of exampleFiles()) {
      const [source, nodes] = shown.get(name) ?? [];
      assert.equal(source, readFileSync(file, 'utf8'), file);
      assert.ok(nodes, `${file} renders nothing.`);
    }
    assert.deepEqual(
      pages.filter(({ emptyLive }) => emptyLive).map(({ hash }) => hash),
      [],
    );
  });

  it('together covers every exported widget with its parts, and every page of the manual', () => {
    const { widgets } = JSON.parse(readFileSync(join(root, 'api/api.json'), 'utf8'));
    assert.ok(widgets.length > 50);
    for (const { name, parts } of widgets) {
      const covers = ({ hash, imports, cells }) =>
        !hash.includes('guide/') &&
        imports.split(/\W+/).includes(name) &&
        parts.every((part) => cells.includes(part.class));
      assert.ok(pages.some(covers), `No page has the import of ${name} and all its parts.`);
    }
    const guides = manualPages()
      .slice(1)
      .map((file) => `#/guide/${/([\w-]+)\.md/.exec(file)[1]}`);
    assert.deepEqual(
      guides.filter((guide) => !pages.some(({ hash }) => hash === guide)),
      [],
    );
  });

  it("keeps each widget's size, spacing and colours under Bootstrap and Tailwind", () => {
    assert.ok(pages.reduce((sum, { frameworks }) => sum + frameworks.count, 0) > 1000);
    assert.deepEqual([...new Set(pages.flatMap(({ frameworks }) => frameworks.found))], []);
  });
});
