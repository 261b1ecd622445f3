import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { deflateSync } from 'node:zlib';
import { launchBrowser } from '../../tools/browser.js';
import { root } from '../support/commands.js';
import { exampleFiles, serveGallery } from '../support/gallery.js';
import { focused, visit } from '../support/visit.js';

const axe = createRequire(join(root, 'tools/')).resolve('axe-core/axe.min.js');
const examples = exampleFiles();

/** For each thing that `pattern` finds in the examples, the first that has it. A frame takes a second. */
function examplesCovering(pattern) {
  const seen = new Set();
  return [...examples.keys()].filter((file) => {
    const source = readFileSync(examples.get(file), 'utf8');
    const before = seen.size;
    for (const found of source.match(pattern)) seen.add(found.startsWith('#') ? '#' : found);
    return seen.size > before;
  });
}

let browser, site;

before(async () => {
  site = await serveGallery();
  browser = await launchBrowser();
});

after(async () => {
  site?.close();
  await browser?.close();
});

const open = (query, steps, options) =>
  visit(browser, `${site.url}#/playground?${query}`, steps, options);
const go = (page, query) => page.goto(`${site.url}#/playground?${query}`);
const editor = (page) => page.getByRole('textbox', { name: 'Code', exact: true });
const button = (within, name) => within.getByRole('button', { name, exact: true });
const result = (page) => page.locator('iframe:not([inert])').contentFrame();
const status = (page, hasText) =>
  page.getByRole('status', { name: 'Playground' }).filter({ hasText });
const shows = (page, text) => result(page).getByText(text, { exact: true }).waitFor();
const packed = (source) => `1.${deflateSync(source).toString('base64url')}`;

/** An Element whose view, on line 4, is `view`. */
const app = (view) => `import { Element } from 'tansy-ui/core';
import { html } from 'tansy-ui/html';
export default class App extends Element {
  view(): unknown { return ${view}; }
}`;

async function type(page, source) {
  await page.getByText('import').first().waitFor();
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

describe('the playground', () => {
  it('stops an endless loop, and does not run it again after a reload', () =>
    open('', async (page) => {
      // It starts well, catches what is thrown, and never leaves its promises.
      const loop = 'setTimeout(async () => { for (;;) try { while (true) await 0; } catch {} })';
      await type(page, app(`(${loop}, html.p().add('Started'))`));
      await status(page, /line 4.*without a pause, so it was stopped/).waitFor();
      await page.reload();
      await status(page, 'Not running').waitFor();
      const sum =
        '(() => { let n = 0; do n++; while (n < 2); a: for (const b of [1, 2]) for (;;) { n += b; continue a; } return n; })()';
      await type(page, app(`html.p().add(${sum})`));
      await button(page, 'Run').click();
      await shows(page, '5');
      await button(page, 'Stop').click();
      await status(page, 'Not running').waitFor();
      assert.equal(await page.locator('iframe').count(), 0);
    }));

  it('runs examples unchanged, with each module and feature that any of them uses', () =>
    open('', async (page) => {
      const chosen = examplesCovering(/(?<=from ')[^']+|import\.meta|\bawait\b|#\w+\(|\bstatic\b/g);
      assert.ok(chosen.length > 3);
      const failures = [];
      for (const file of chosen) {
        await go(page, `example=${file}`);
        await page.getByRole('combobox', { name: 'Example' }).getByText(file).waitFor();
        const text = await status(page, /Running|Error/).textContent();
        if (text !== `Running ${file}`) failures.push(`${file}: ${text}`);
      }
      assert.deepEqual(failures, []);
    }));

  it('shows each error at its line, as text, and keeps the last good result', () =>
    open('', async (page) => {
      await type(page, app("'Good'"));
      await shows(page, 'Good');
      for (const [source, line, message] of [
        [app('1 +'), 4, 'Unexpected token'],
        [app('missing()'), 4, 'missing is not defined'],
        [`${app('1')}\nlet a; let a;`, 6, 'already been declared'],
        [`${app('1')}\n\nthrow new Error('<b>Bold</b>');`, 7, '<b>Bold</b>'],
        [`import pad from 'pad';\n${app('pad')}`, 1, '"pad" cannot be imported'],
        [`import { Nope } from 'lucide';\n${app('Nope')}`, 5, 'exports no "Nope"'],
      ]) {
        await type(page, source);
        await status(page, `Error on line ${line}`).getByText(message).waitFor();
        await editor(page).getByText(message).last().waitFor();
        await shows(page, 'Good');
      }
      await type(page, app("html.button().on('click', () => later()).add('Press')"));
      await button(result(page), 'Press').click();
      await status(page, 'Error on line 4').getByText('later is not defined').waitFor();
    }));

  it('keeps code from the storage, the DOM and the address of the gallery', () =>
    open('', async (page) => {
      const reads = '[() => localStorage, () => parent.document, () => parent.location.href]';
      const outcome = "(read) => { try { read(); return 'read'; } catch (e) { return e.name; } }";
      await type(page, app(`${reads}.map(${outcome}).join()`));
      await shows(page, 'SecurityError,SecurityError,SecurityError');
    }));

  it('runs forms and dialogs, and follows the scheme and the direction', () =>
    open('example=dialog/confirm.ts', async (page) => {
      await button(result(page), 'Delete draft').click();
      await button(result(page), 'Delete').click();
      await shows(page, 'Deleted.');
      const look = (node) => {
        const { colorScheme, direction } = getComputedStyle(node);
        return `${colorScheme} ${direction}`;
      };
      await page.getByRole('radio', { name: 'Dark' }).check();
      await page.getByRole('switch', { name: 'Right to left' }).check();
      const inner = result(page).locator('html[dir=rtl] main');
      assert.equal(await inner.evaluate(look), 'dark rtl');
    }));

  it('keeps edits through a reload, another example and a reset', () =>
    open('', async (page) => {
      await type(page, app("'Mine'"));
      await shows(page, 'Mine');
      await page.reload();
      await shows(page, 'Mine');
      for (const name of [[...examples.keys()][0], 'counters/counter.ts']) {
        await page.getByRole('combobox', { name: 'Example' }).click();
        await page.getByRole('option', { name, exact: true }).click();
        await status(page, `Running ${name}`).waitFor();
      }
      await shows(page, 'Mine');
      await button(page, 'Reset').click();
      await shows(page, '10');
      await button(page, 'Undo reset').click();
      await shows(page, 'Mine');
    }));

  it('shares a link, whose code runs only after a click', () =>
    open('', async (page) => {
      await type(page, app("'Grüße 🌼'"));
      await button(page, 'Share').click();
      const link = await page.getByLabel('Link to this code').inputValue();
      await visit(browser, link, async (other) => {
        await other.getByText('This code came from a link').waitFor();
        await editor(other).press('Enter');
        await status(other, 'Not running').waitFor();
        assert.equal(await other.locator('iframe').count(), 0);
        await button(other, 'Run').click();
        await shows(other, 'Grüße 🌼');
      });
      await type(page, `// ${'long '.repeat(10_001)}`);
      await button(page, 'Share').click();
      await page.getByText('It is 51 kB, and a link holds 50 kB').waitFor();
    }));

  it('says what is wrong with a link, and leaves the edits alone', () =>
    open('', async (page) => {
      await type(page, app("'Mine'"));
      for (const [query, message] of [
        [`code=${packed(app('1')).slice(0, -8)}`, 'damaged or cut short'],
        ['code=2.abc', 'It has version 2'],
        ['code=%25', 'damaged or cut short'],
        [`code=${packed(' '.repeat(5_000_000))}`, 'over 50 kB'],
        ['example=nowhere.ts', 'There is no example "nowhere.ts"'],
      ]) {
        await go(page, query);
        await page.getByText(message).first().waitFor();
      }
      await shows(page, 'Mine');
    }));

  for (const colorScheme of ['light', 'dark']) {
    it(`works by keyboard, and passes axe with an error showing, in ${colorScheme}`, () =>
      open(
        '',
        async (page) => {
          await type(page, app("'a' + 1 "));
          await page.keyboard.type('/');
          await status(page, 'Error on line 5').waitFor();
          await page.keyboard.press('Shift+Tab');
          await focused(button(page, 'Reset'));
          await page.evaluate(readFileSync(axe, 'utf8'));
          const { violations } = await page.evaluate(() =>
            window.axe.run({
              preload: false,
              iframes: false,
              rules: { 'target-size': { enabled: true } },
            }),
          );
          assert.deepEqual(violations, []);
        },
        { colorScheme },
      ));
  }
});
