import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { launchBrowser } from '../../tools/browser.js';
import { bin, root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { axeViolations, serveGallery } from '../support/gallery.js';
import { pageFor } from '../support/project.js';
import { serveFolder } from '../support/servers.js';
import { visit } from '../support/visit.js';

let browser, site;

before(async () => ([site, browser] = await Promise.all([serveGallery(), launchBrowser()])));
after(() => (site?.close(), browser?.close()));

const open = (steps, url = `${site.url}#/studio`) =>
  visit(browser, url, steps, { reducedMotion: 'reduce' });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const field = (page, name) =>
  page.getByRole('tabpanel').first().getByRole('textbox', { name, exact: true });
const solid = (page, scheme) =>
  page.getByRole('group', { name: scheme, exact: true }).getByRole('button', { name: 'Solid' });
const NAMES = [
  'background-color',
  'color',
  'border-radius',
  'height',
  'font-family',
  'font-size',
  'font-weight',
  'padding-left',
  'box-shadow',
];
const look = (button) =>
  button.evaluate(
    (node, names) => names.map((name) => getComputedStyle(node).getPropertyValue(name)),
    NAMES,
  );
const accent = async (page) => (await look(solid(page, 'Light')))[0];
const stored = (page) => page.evaluate(() => localStorage['tansy-studio']);
const TOKENS = {
  color: { $type: 'color', accent: { $value: '#aa0055' }, spare: { $value: '{color.accent}' } },
};
const fileOf = (text) => ({
  name: 'brand.tokens.json',
  mimeType: 'application/json',
  buffer: Buffer.from(text),
});

async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/** Changes something of every kind. */
async function design(page) {
  await page.getByRole('combobox', { name: 'Begin from' }).click();
  await page.getByRole('option', { name: 'Soft' }).click();
  await enter(page, 'Brand colour', '#0b7');
  await page.getByRole('combobox', { name: 'Typeface' }).click();
  await page.getByRole('option', { name: 'Serif' }).click();
  await page.getByRole('slider', { name: /^Text size/ }).press('End');
  await page.getByRole('slider', { name: /^Radius/ }).press('Home');
  await page.getByRole('radio', { name: 'Compact' }).click();
}

describe('the theme studio', () => {
  it('follows a brand colour, undoes and redoes, and keeps its work over a reload', () =>
    open(async (page) => {
      const first = await accent(page);
      await enter(page, 'Brand colour', 'crimson');
      const red = await accent(page);
      assert.notEqual(red, first);
      await press(page, 'Undo');
      assert.equal(await accent(page), first);
      await page.keyboard.press('Control+Shift+z');
      await enter(page, 'Brand colour', 'not a colour');
      await page.getByText('“not a colour” is not a value of color.').waitFor();
      await page.reload();
      assert.equal(await accent(page), red);
      assert.deepEqual(JSON.parse(await stored(page)), {
        tansy: 1,
        version: 1,
        value: { name: 'my-theme', base: 'default', tokens: {}, brand: 'crimson' },
      });
    }));

  it('reports a token that lacks contrast, and mends it at a click', () =>
    open(async (page) => {
      await page.getByRole('tab', { name: 'Tokens' }).click();
      await enter(page, 'textMuted, light', '#ccc');
      await enter(page, 'onAccent, dark', '#66f');
      await page.getByRole('tab', { name: /^Contrast \(\d+\)$/ }).click();
      await page.getByRole('button', { name: /^Fix ?textMuted on canvas, light/ }).click();
      assert.equal(await page.getByText('textMuted on canvas, light').count(), 0);
      await press(page, 'Fix all');
      await page.getByText('Every pair meets AA').waitFor();
    }));

  it('shows what a token follows, and keeps the shared parts and waivers of a file through a change', () =>
    open(async (page) => {
      const waivers = [{ foreground: 'onAccent', background: 'accentHover', reason: 'The logo' }];
      const shared = { button: 'border-radius:13px;', popup: 'color:#888;background:#999;' };
      const $extensions = { 'tansy-ui': { version: 2, shared, waivers } };
      const color = { $type: 'color', accentHover: { $value: '#3b82f6' } };
      await page
        .getByLabel('Import a token file')
        .setInputFiles(fileOf(JSON.stringify({ $extensions, color })));
      await page.getByRole('alert').filter({ hasText: 'fill 1 role' }).waitFor();
      await page.getByRole('tab', { name: 'Tokens' }).click();
      const follower = field(page, 'infoHover, light');
      assert.deepEqual(
        [await follower.inputValue(), await follower.getAttribute('placeholder')],
        ['', '#3b82f6'],
      );
      await enter(page, 'chart1, light', '#036');
      await page.reload();
      assert.equal((await look(solid(page, 'Light')))[2], '13px');
      await page.getByRole('tab', { name: 'Contrast (2)' }).click();
      await page.getByText('3.67:1, and it needs 4.5:1. Waived: The logo').first().waitFor();
      await page.getByText('text on raised, dark, in shared.popup').waitFor();
      assert.ok(await page.getByRole('button', { name: 'Fix all' }).isDisabled());
    }));

  it('imports a token file, picked or dropped, and says what is wrong with a bad one', () =>
    open(async (page) => {
      const input = page.getByLabel('Import a token file');
      await input.setInputFiles(fileOf(`\uFEFF${JSON.stringify(TOKENS)}`));
      await page.getByRole('alert').filter({ hasText: 'color.spare' }).waitFor();
      const work = await stored(page);
      assert.equal(await accent(page), 'rgb(170, 0, 85)');
      const dataTransfer = await page.evaluateHandle(
        (text) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([text], 'bad.json'));
          return transfer;
        },
        JSON.stringify({ a: { $type: 'color', $value: '{missing}' } }),
      );
      await input.dispatchEvent('drop', { dataTransfer });
      await page
        .getByRole('alert')
        .filter({ hasText: /bad\.json could not be imported.*missing/ })
        .waitFor();
      await input.setInputFiles(fileOf('{ "color": {} }'));
      await page.getByRole('alert').filter({ hasText: 'It has no tokens' }).waitFor();
      assert.equal(await stored(page), work);
    }));

  it('has colour swatches that are large enough to press', () =>
    open(async (page) => {
      const { width, height } = await page.getByLabel('Pick Brand colour').boundingBox();
      assert.deepEqual([width, height], [24, 24]);
      await page.getByRole('tab', { name: 'Tokens' }).click();
      await page.getByLabel('Pick canvas, light').waitFor();
      assert.deepEqual(await axeViolations(page, { runOnly: ['target-size'] }), []);
    }));

  it('imports a folder, shows what filled each role, and changes it', () =>
    open(async (page) => {
      const folder = temporaryFolder();
      const color = (value) => ({ value, type: 'color' });
      writeFiles(folder, {
        'core.json': { sea: color('#0b7a5c'), plum: color('#7c3aed'), foam: color('#5eead4') },
        'mode/light.json': { primary: color('{sea}'), bg: color('#fffaf0') },
        'mode/dark.json': { primary: color('{foam}'), bg: color('#101820') },
        'notes.txt': 'No tokens',
        'tsconfig-build.json': '{ not tokens',
      });
      const chooser = page.waitForEvent('filechooser');
      await press(page, 'Choose a folder');
      await (await chooser).setFiles(folder);
      await page.getByRole('alert').filter({ hasText: 'fill 2 roles' }).waitFor();
      assert.equal(await accent(page), 'rgb(11, 122, 92)');

      await page.reload();
      await page.getByRole('tab', { name: 'Roles' }).click();
      const role = page.getByRole('combobox', { name: 'color.accent' });
      assert.equal(await role.inputValue(), 'primary');
      await page.getByText('"primary" has a usual name for this role').waitFor();
      await role.fill('plu');
      await page.getByRole('option', { name: 'plum' }).click();
      await page.getByText('It was mapped to this role.').waitFor();
      assert.equal(await accent(page), 'rgb(124, 58, 237)');
      assert.deepEqual(await axeViolations(page, { exclude: ['[role=group]'] }), []);
      await press(page, 'Undo');
      await page.getByText('"primary" has a usual name for this role').waitFor();

      // Only the browser itself can make a drop that holds a folder.
      await page.getByRole('tab', { name: 'Basics' }).click();
      writeFiles(folder, { 'core.json': { sea: color('#b4232c'), foam: color('#ffb4ab') } });
      const input = page.getByLabel('Import a token file');
      await input.scrollIntoViewIfNeeded();
      const { x, y } = await input.boundingBox();
      const browserTools = await page.context().newCDPSession(page);
      const data = { items: [], files: [folder], dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await browserTools.send('Input.dispatchDragEvent', { type, x: x + 9, y: y + 9, data });
      }
      await page.getByRole('alert').filter({ hasText: 'sea, foam.' }).waitFor();
      assert.equal(await accent(page), 'rgb(180, 35, 44)');
    }));

  it('opens a file that was stored before roles were guessed with the look that it had', () =>
    open(async (page) => {
      const usual = await accent(page);
      await enter(page, 'Name', 'old');
      const file = JSON.stringify({ primary: { $type: 'color', $value: '#aa0055' } });
      const work = (await stored(page)).replace(
        '"old"',
        () => `"old","file":${JSON.stringify(file)}`,
      );
      await page.evaluate((text) => (localStorage['tansy-studio'] = text), work);
      await page.reload();
      await page
        .getByRole('combobox', { name: 'Begin from' })
        .getByText('The imported file')
        .first()
        .waitFor();
      assert.equal(await accent(page), usual);
    }));

  const older = new URL('../support/stored/themes-0.1.0.json', import.meta.url);
  for (const { name, entry, link, look: shown } of JSON.parse(readFileSync(older, 'utf8')).studio) {
    it(`opens ${name} as 0.1.0 stored it, and from its link, with the same look`, async () => {
      await open(async (page) => {
        await page.evaluate((text) => (localStorage['tansy-studio'] = text), entry);
        await page.reload();
        assert.deepEqual(await look(solid(page, 'Dark')), shown);
      });
      await open(async (page) => {
        await page.waitForURL(/#\/studio$/);
        assert.deepEqual(await look(solid(page, 'Dark')), shown);
        assert.deepEqual(JSON.parse(await stored(page)), JSON.parse(entry));
      }, site.url + link);
    });
  }

  it('shares by link, asks before a link replaces work, and refuses a bad one', async () => {
    let link, shown;
    await open(async (page) => {
      await design(page);
      shown = await look(solid(page, 'Dark'));
      await press(page, 'Share');
      link = await page.getByRole('dialog').locator('code').textContent();
    });
    await open(async (page) => {
      await enter(page, 'Brand colour', 'crimson');
      const work = await stored(page);
      const packed = (draft) =>
        `1.${deflateSync(JSON.stringify({ name: 'x', base: 'default', ...draft })).toString('base64url')}`;
      const bad = [
        [link.slice(0, -12), /cut short/],
        [link.replace('theme=1.', 'theme=2.'), /version 2/],
        [`${site.url}#/studio?theme=${packed({ tokens: null })}`, /holds no theme/],
        [
          `${site.url}#/studio?theme=${packed({ tokens: { color: { text: 'red;top:0' } } })}`,
          /not one CSS value/,
        ],
        [
          `${site.url}#/studio?theme=${packed({ tokens: { color: { sunken: 'url(/seen)' } } })}`,
          /would load a file/,
        ],
        [`${site.url}#/studio?theme=${packed({ name: 'x'.repeat(3_000_000) })}`, /over 2000 kB/],
      ];
      for (const [url, cause] of bad) {
        await page.goto(url);
        await page.getByRole('alert').filter({ hasText: cause }).waitFor();
      }
      await page.goto(link);
      await page.getByRole('alertdialog').waitFor();
      assert.equal(await stored(page), work);
      await press(page, 'Open it');
      await page.waitForURL(/#\/studio$/);
      assert.deepEqual(await look(solid(page, 'Dark')), shown);
    });
  });

  it("exports three files that each give an outside app the studio's styles", async (t) => {
    const folder = temporaryFolder();
    const expected = {};
    await open(async (page) => {
      await design(page);
      for (const scheme of ['Light', 'Dark']) expected[scheme] = await look(solid(page, scheme));
      await press(page, 'Export');
      for (const name of ['TypeScript', 'CSS', 'Token file']) {
        await page.getByRole('tab', { name }).click();
        const [download] = await Promise.all([
          page.waitForEvent('download'),
          press(page, 'Download'),
        ]);
        writeFiles(folder, {
          [download.suggestedFilename()]: readFileSync(await download.path(), 'utf8'),
        });
      }
    });
    const uses = {
      ts: "import theme from './my-theme.js'; applyTheme(theme);",
      css: "import './my-theme.css';",
      tokens: "import text from './my-theme.tokens.json?raw'; applyTheme(fromDesignTokens(text));",
    };
    const app = (use) => `import { Button } from 'tansy-ui/elements';
      import { render } from 'tansy-ui/html';
      import { applyTheme, fromDesignTokens } from 'tansy-ui/themes';
      ${use}
      render(Button.build().label('Solid'), document.getElementById('app'));`;
    const input = Object.keys(uses).map((name) => `${name}.html`);
    writeFiles(folder, {
      ...Object.fromEntries(
        Object.entries(uses).flatMap(([name, use]) => [
          [`${name}.html`, pageFor(`/${name}.js`)],
          [`${name}.js`, app(use)],
        ]),
      ),
      'public/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'vite.config.mjs': `import { sourceAliases as alias } from ${JSON.stringify(pathToFileURL(join(root, 'tools/source-aliases.js')))};
        export default { resolve: { alias }, build: { rolldownOptions: { input: ${JSON.stringify(input)} } } };`,
    });
    await run(folder, bin('vite'), 'build');
    const outside = await serveFolder(join(folder, 'dist'));
    t.after(outside.close);
    for (const file of input) {
      await open(async (page) => {
        for (const scheme of ['Light', 'Dark']) {
          await page.emulateMedia({ colorScheme: scheme.toLowerCase() });
          assert.deepEqual(
            await look(page.getByRole('button')),
            expected[scheme],
            `${file}, ${scheme}`,
          );
        }
      }, outside.url + file);
    }
  });
});
