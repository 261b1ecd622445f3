import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { attempt, bin, root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { readPage } from '../support/markdown.js';
import { pack, packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';
import { serveFolder } from '../support/servers.js';
import { visit } from '../support/visit.js';

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const { blocks, prose } = readPage('docs/theme-guide.md');
const appStarts = prose.find(({ content }) => content === '## Use it in an app').line;
const themeFolder = temporaryFolder();
// Where each package comes from. Tarballs stand for the published ones.
const sources = { typescript: `typescript@${devDependencies.typescript}` };
let app, browser, site;

/** Runs a block's commands, or writes it to the file that the line before it names. */
async function follow({ language, line, code }, folder) {
  if (language !== 'sh') {
    const { content } = prose.findLast((each) => each.line < line && each.content);
    return writeFiles(folder, { [/`([^`]+)`:$/.exec(content)[1]]: code });
  }
  for (const text of code.trim().split('\n')) {
    const [command, ...args] = text.split(' ').map((word) => sources[word] ?? word);
    if (args.includes('publish')) sources['tansy-theme-mint'] = await pack(folder);
    else if (command !== 'cp') await run(folder, command, ...args);
    else copyFileSync(join(folder, args[0]), join(folder, args[1], basename(args[0])));
  }
}

before(async () => {
  sources['tansy-ui'] = await packTansy();
  async function makeTheme() {
    for (const block of blocks) if (block.line < appStarts) await follow(block, themeFolder);
  }
  [app] = await Promise.all([projectWith(sources['tansy-ui']), makeTheme()]);
  for (const block of blocks) if (block.line > appStarts) await follow(block, app);
  await run(app, bin('vite'), 'build');
  site = await serveFolder(join(app, 'dist'));
  browser = await launchBrowser();
});

after(() => Promise.all([browser?.close(), site?.close()]));

const styleOf = (locator, name) =>
  locator.evaluate((node, key) => getComputedStyle(node)[key], name);
function isDark(color) {
  assert.match(color, /^rgb\(/, 'The page has no opaque colour.');
  return color.match(/\d+/g).every((channel) => channel < 60);
}

describe('the theme guide', () => {
  it('ends in an app that shows the theme', () =>
    visit(browser, site.url, async (page) => {
      const button = page.getByRole('button', { name: 'Go dark' });
      assert.equal(await styleOf(button, 'textTransform'), 'uppercase');
      assert.equal(await styleOf(button, 'borderTopLeftRadius'), '16px');
      const accent = await page.evaluate(() =>
        getComputedStyle(document.body).getPropertyValue('--tansy-color-accent'),
      );
      const [red, green, blue] = accent
        .match(/[\da-f]{2}(?=[\da-f]*,)/g)
        .map((each) => parseInt(each, 16));
      assert.ok(green > blue && blue > red, accent);
    }));

  it('applies a saved scheme before the first paint, under the strict policy', () =>
    visit(browser, site.url, async (page) => {
      await page.getByRole('button', { name: 'Go dark' }).click();
      await page.waitForFunction(() => localStorage.getItem('tansy-scheme')?.includes('dark'));
      await page.addInitScript(() =>
        new MutationObserver((_, observer) => {
          if (!document.body) return;
          observer.disconnect();
          const paints = performance.getEntriesByType('paint').length;
          window.atBody = { paints, scheme: document.documentElement.style.colorScheme };
        }).observe(document, { childList: true, subtree: true }),
      );
      async function reloadWithout(scripts) {
        await page.route(scripts, (route) =>
          route.fulfill({ contentType: 'text/javascript', body: '' }),
        );
        await page.reload();
        const dark = isDark(await styleOf(page.locator('html'), 'backgroundColor'));
        return { ...(await page.evaluate(() => window.atBody)), dark };
      }
      assert.deepEqual(await reloadWithout('**/assets/*.js'), {
        paints: 0,
        scheme: 'dark',
        dark: true,
      });
      assert.deepEqual(await reloadWithout('**/scheme.classic.js'), {
        paints: 0,
        scheme: '',
        dark: false,
      });
    }));

  it('gives the app typed tokens, and a token file that builds the same stylesheet', async () => {
    writeFiles(app, {
      'src/typed.ts': `import { mint } from 'tansy-theme-mint';
        export const line: string = mint.token.chart.line;
        // @ts-expect-error
        mint.token.chart.lime;`,
    });
    await run(app, bin('tsc'), '-p', '.');
    const dist = join(app, 'node_modules/tansy-theme-mint/dist');
    const tansy = join(app, 'node_modules/.bin/tansy');
    const built = await run(dist, tansy, 'theme', 'build', 'tokens.json');
    assert.equal(built, readFileSync(join(dist, 'theme.css'), 'utf8'));
  });

  it('does not pack a theme that lacks contrast', async () => {
    const source = readFileSync(join(themeFolder, 'index.ts'), 'utf8');
    const pale = source.replace('tokens: {', "tokens: { color: { textMuted: '#bbb' },");
    writeFiles(themeFolder, { 'index.ts': pale });
    const { ok, output } = await attempt(themeFolder, 'npm', 'pack');
    assert.equal(ok, false);
    assert.match(output, /light: textMuted #bbbbbb on canvas/);
  });
});
