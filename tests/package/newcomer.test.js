// A new user's first hour: the packed package in a project like Vite's vanilla-ts template.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { bin, root, run, writeFiles } from '../support/commands.js';
import { COMPILERS, errorsIn, templateProject } from '../support/compilers.js';
import { readPage, snippetsOf } from '../support/markdown.js';
import { pageFor } from '../support/project.js';
import { serveFolder } from '../support/servers.js';
import { visit } from '../support/visit.js';

const examples = snippetsOf(readPage('README.md')).map(({ code }) => code);
const [counter, routed, collection] = examples;
const THEMED = { 'tansy theme build': 'themed-by-command', fromDesignTokens: 'themed-in-code' };
// One project with a page for each, so that it is checked and built once.
const PAGES = ['counter', 'routed', 'collection', ...Object.values(THEMED)];
let project, browser, site;

before(async () => {
  [project, browser] = await Promise.all([
    templateProject('vitest', 'jsdom', '@testing-library/dom', '@testing-library/user-event'),
    launchBrowser(),
  ]);
  cpSync(join(root, 'tests/package/newcomer'), project, { recursive: true });
  const build = { rolldownOptions: { input: PAGES.map((name) => `${name}.html`) } };
  writeFiles(project, {
    ...Object.fromEntries(
      PAGES.map((name) => [`${name}.html`, pageFor(`/src/${name}.ts`, ['app', 'save'])]),
    ),
    'src/counter.ts': counter,
    'src/routed.ts': routed,
    'src/collection.ts': collection,
    'vite.config.js': `export default ${JSON.stringify({ build })};`,
  });
  const tansy = join(project, 'node_modules/.bin/tansy');
  await run(project, tansy, 'theme', 'build', 'src/tokens.json', '--out', 'src/theme.css');
  await run(project, bin('vite'), 'build');
  site = await serveFolder(join(project, 'dist'));
});

after(async () => {
  site?.close();
  await browser?.close();
});

const play = (name, steps, options) => visit(browser, `${site.url}${name}.html`, steps, options);

const styleOf = (locator, name) =>
  locator.evaluate((node, key) => getComputedStyle(node)[key], name);

async function countFrom(page, first) {
  const shows = (count) => page.getByText(`-${count}+`, { exact: true }).waitFor();
  await shows(first);
  await page.getByRole('button', { name: '+' }).dblclick();
  await shows(first + 2);
  await page.getByRole('button', { name: '-' }).click();
  await shows(first + 1);
}

describe("in a new Vite project, the README's", () => {
  it('three examples pass the type check', async () => {
    assert.equal(examples.length, 3, 'Give each example of the README a page here.');
    assert.deepEqual(await errorsIn(project, COMPILERS[7]), []);
  });

  it('counter counts', () =>
    play('counter', async (page) => {
      await countFrom(page, 10);
      assert.equal(await styleOf(page.getByRole('button', { name: '+' }), 'borderRadius'), '4px');
    }));

  it('routed counter counts, in the colours that its parent gave it', () =>
    play('routed', async (page) => {
      await countFrom(page, 100);
      const plus = page.getByRole('button', { name: '+' });
      assert.equal(await styleOf(plus, 'backgroundColor'), 'rgb(0, 128, 128)');
    }));

  it('number field steps, and stops at its limit', () =>
    play('collection', async (page) => {
      const field = page.getByRole('spinbutton', { name: 'Amount' });
      const holds = (value) => field.and(page.locator(`[aria-valuenow="${value}"]`)).waitFor();
      await field.fill('30');
      await field.press('ArrowUp');
      await holds(35);
      await page.getByRole('button', { name: /^Increase/ }).click();
      await holds(40);
      await field.press('ArrowUp');
      await field.press('ArrowDown');
      await holds(35);
    }));

  it('examples pass their tests under Vitest and Testing Library', async () => {
    const report = await run(project, bin('vitest'), 'run', '--reporter=json');
    const { numPassedTests, numTotalTests } = JSON.parse(report);
    assert.deepEqual([numPassedTests, numTotalTests], [3, 3]);
  });
});

describe("a designer's export from Tokens Studio", () => {
  const [paper, ink] = ['rgb(251, 247, 240)', 'rgb(34, 28, 20)'];
  const COLOURS = {
    light: { background: paper, text: ink, primary: 'rgb(107, 33, 144)' },
    dark: { background: ink, text: paper, primary: 'rgb(216, 167, 240)' },
  };
  const coloursOf = async (page) => ({
    background: await styleOf(page.locator('html'), 'backgroundColor'),
    text: await styleOf(page.getByRole('spinbutton', { name: 'Amount' }), 'color'),
    primary: await styleOf(page.getByRole('button', { name: 'Save' }), 'backgroundColor'),
  });

  for (const [way, name] of Object.entries(THEMED)) {
    for (const [colorScheme, colours] of Object.entries(COLOURS)) {
      it(`themes the number field by ${way}, in the ${colorScheme}`, () =>
        play(name, async (page) => assert.deepEqual(await coloursOf(page), colours), {
          colorScheme,
          // Otherwise a colour may be read while it fades in.
          reducedMotion: 'reduce',
        }));
    }
  }
});
