// The set-up of docs/tailwind.md, with the packed package, Tailwind and Vite.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../tools/browser.js';
import { bin, root, run, writeFiles } from '../support/commands.js';
import { readPage } from '../support/markdown.js';
import { packTansy } from '../support/pack.js';
import { lendTools, pageFor, projectWith } from '../support/project.js';
import { copySamples } from '../support/samples.js';
import { serveFolder, serveWithVite } from '../support/servers.js';
import { visit } from '../support/visit.js';

const [command, styles, setUp, card] = readPage('docs/tailwind.md').blocks.map(({ code }) => code);
const HOSTILE = '"a;} @plugin \'./gone.js\'; body{display:none} /* ) </style>"';
const THEME = `import { css } from 'tansy-ui/html';
import { defineTheme } from 'tansy-ui/themes';
export default defineTheme({
  name: 'sea',
  tokens: { color: { accent: ['#006688', '#66ccee'] }, radius: { medium: '11px' }, space: { 4: '19px' } },
  custom: {
    chart: { line: ['#003366', '#99ccff'] }, blue: { 500: 'red' }, top: '7', gutter: '13px',
    card: { radius: '3px', shadow: 'rgb(1 2 3) 0 1px 2px', fontWeight: '300', shadowColor: 'rgb(0 0 0)' },
    'a;} *{color:red} --color-*': 'blue', font: ${JSON.stringify(HOSTILE)},
  },
  parts: { button: { root: css().textTransform('lowercase') }, dialog: { heading: css().fontStyle('italic') } },
});`;
const UTILITIES = [
  ['p-ui-4', 'padding-top', '19px'],
  ['h-ui-control-medium', 'height', '36px'],
  ['font-ui-heading', 'font-family', 'system-ui, sans-serif'],
  ['text-ui-3', 'font-size', '14px'],
  ['font-ui-bold', 'font-weight', '650'],
  ['leading-ui-tight', 'line-height', '20px'],
  ['tracking-ui-heading', 'letter-spacing', 'normal'],
  ['rounded-ui-control', 'border-radius', '11px'],
  ['border-ui-focus', 'border-top-width', '2px'],
  ['shadow-ui-small', 'box-shadow', /0px 1px 2px 0px$/],
  ['opacity-ui-disabled', 'opacity', '0.5'],
  ['duration-ui-fast', 'transition-duration', '0.1s'],
  ['ease-ui', 'transition-timing-function', 'cubic-bezier(0.2, 0, 0, 1)'],
  ['bg-info', 'background-color', 'rgb(0, 102, 136)'],
  ['fill-chart8', 'fill', /^rgb\((?!0, 0, 0)/],
  ['bg-tone-soft', 'background-color', 'rgb(240, 240, 244)'],
  ['bg-accent/50', 'background-color', /^oklab\(0\.4\d+ -0.* \/ 0\.5\)$/],
  ['stroke-custom-chart-line', 'stroke', 'rgb(0, 51, 102)'],
  ['bg-custom-blue-500', 'background-color', 'rgb(255, 0, 0)'],
  ['bg-custom-card-shadow-color', 'background-color', 'rgb(0, 0, 0)'],
  ['rounded-custom-card-radius', 'border-radius', '3px'],
  ['shadow-custom-card-shadow', 'box-shadow', /rgb\(1, 2, 3\) 0px 1px 2px 0px$/],
  ['font-custom-card-font-weight', 'font-weight', '300'],
  ['m-custom-gutter', 'margin-top', '13px'],
  ['z-(--tansy-custom-top)', 'z-index', '7'],
  ['font-custom-font', 'font-family', HOSTILE],
  // Tailwind's own.
  ['p-4', 'padding-top', '16px'],
  ['text-sm', 'font-size', '14px'],
  ['font-bold', 'font-weight', '700'],
  ['font-mono', 'font-family', /SFMono/],
  ['bg-blue-500', 'background-color', /^oklch/],
];
const MORE = 'bg-accent bg-danger normal-case hover:bg-success rounded-none';

let project, browser, site;

before(async () => {
  project = await projectWith(await packTansy());
  lendTools(project, 'tailwindcss', '@tailwindcss/vite');
  cpSync(join(root, 'tests/hosts/tailwind'), project, { recursive: true });
  copySamples(project);
  writeFiles(project, {
    '.gitignore': 'node_modules\ndist',
    'vite.config.js': `import tailwind from '@tailwindcss/vite'; export default { plugins: [tailwind()] };`,
    'index.html': pageFor('/main.js'),
    'theme.js': THEME,
    'app.css': styles,
    'set-up.js': setUp,
    'card.js': card,
    'classes.html': `${UTILITIES.map(([name]) => name).join(' ')} ${MORE}`,
    'main.js': `import './app.css'; import './set-up.js'; import './page.js';
      import 'tansy-ui/elements/define/dialog';
      import { card } from './card.js'; kit.card = card;`,
    'trap.html': pageFor('/trap.js'),
    'alone.html': pageFor('/alone.js'),
    'trap.js': `import './app.css'; import './page.js';`,
    'alone.js': `import 'tailwindcss/index.css'; import './page.js';`,
  });
  await run(project, 'npx', '--no', ...command.trim().split(' '));
  await run(project, bin('vite'), 'build');
  [browser, site] = await Promise.all([launchBrowser(), serveFolder(join(project, 'dist'))]);
});
after(() => Promise.all([browser?.close(), site?.close()]));

const open = (steps, options) => visit(browser, site.url, steps, options);
const styleOf = (locator, name) =>
  locator.evaluate((node, property) => getComputedStyle(node).getPropertyValue(property), name);

describe("a theme's file for Tailwind", () => {
  it('gives a utility and a widget one colour, under each scheme and theme', () =>
    open(
      async (page) => {
        await page.evaluate(() => {
          const { Button, defineTheme, html, show, themed } = kit;
          const pair = (name) => [
            Button.build().label(name).variant('solid').tone('accent'),
            html.p().class('bg-accent').add(`${name} utility`),
          ];
          kit.plum = defineTheme({ name: 'plum', tokens: { color: { accent: ['#808', '#e9e'] } } });
          return show([pair('Outer'), themed(kit.plum, pair('Inner'))]);
        });
        const expectColors = async (Outer, Inner) => {
          for (const [name, color] of Object.entries({ Outer, Inner })) {
            const pair = [page.getByRole('button', { name }), page.getByText(`${name} utility`)];
            const colors = await Promise.all(pair.map((each) => styleOf(each, 'background-color')));
            assert.deepEqual(colors, [`rgb(${color})`, `rgb(${color})`]);
          }
        };
        await expectColors('0, 102, 136', '136, 0, 136');
        await page.emulateMedia({ colorScheme: 'dark' });
        await expectColors('102, 204, 238', '238, 153, 238');
        await page.evaluate(() => kit.savedScheme().set('light'));
        await expectColors('0, 102, 136', '136, 0, 136');
        await page.evaluate(() => void kit.applyTheme(kit.plum));
        await expectColors('136, 0, 136', '136, 0, 136');
      },
      { reducedMotion: 'reduce' },
    ));

  it("has a utility for each kind of token, keeps Tailwind's own, and keeps text as text", () =>
    open(async (page) => {
      await page.evaluate(
        (names) => kit.show(names.map((name) => kit.html.p().class(name).add(name))),
        UTILITIES.map(([name]) => name),
      );
      for (const [name, property, expected] of UTILITIES) {
        const value = await styleOf(page.getByText(name, { exact: true }), property);
        if (expected instanceof RegExp) assert.match(value, expected);
        else assert.equal(`${name}: ${value}`, `${name}: ${expected}`);
      }
      assert.equal(await styleOf(page.getByText('p-4'), 'color'), 'rgb(27, 28, 34)');
      assert.ok(await page.getByText('p-4').isVisible());
      // Tailwind 4.0 would end the declaration within the string.
      assert.doesNotMatch(readFileSync(join(project, 'theme.css'), 'utf8'), /"a;|body\{|<\/style/);
    }));

  it("lets utilities win over a widget's styles, its theme's and its states", () =>
    open(
      async (page) => {
        await page.evaluate(() => {
          const button = kit.Button.build().label('Delete').class('bg-danger normal-case');
          return kit.show([kit.card, button.classes({ root: 'rounded-none hover:bg-success' })]);
        });
        const [save, other] = ['Save', 'Delete'].map((name) => page.getByRole('button', { name }));
        assert.equal(await styleOf(save, 'padding-left'), '32px');
        assert.equal(await styleOf(save, 'text-transform'), 'lowercase');
        assert.equal(await styleOf(save.getByText('Save'), 'text-transform'), 'uppercase');
        assert.equal(await styleOf(other, 'text-transform'), 'none');
        assert.equal(await styleOf(other, 'border-radius'), '0px');
        assert.equal(await styleOf(other, 'background-color'), 'rgb(203, 43, 56)');
        await other.hover();
        assert.equal(await styleOf(other, 'background-color'), 'rgb(23, 122, 71)');
      },
      { reducedMotion: 'reduce' },
    ));

  it("styles parts in a custom element's shadow root", () =>
    open(async (page) => {
      await page.evaluate(() => {
        const dialog = document.createElement('tansy-dialog');
        document.body.append(Object.assign(dialog, { heading: 'Edit', open: true }));
      });
      assert.equal(await styleOf(page.getByRole('heading'), 'font-style'), 'italic');
    }));

  it('warns in development, and only then, if the layer is not set', async () => {
    const server = await serveWithVite(project, bin('vite'));
    const warningsAt = async (path, classes) => {
      const page = await browser.newPage();
      const warnings = [];
      page.on('console', (line) => line.text().startsWith('Tansy') && warnings.push(line.text()));
      await page.goto(server.url + path);
      await page.waitForFunction(() => window.kit);
      await page.evaluate((names) => kit.show(kit.Button.build().label('A').class(names)), classes);
      await page.close();
      return warnings.join('\n');
    };
    try {
      const advice = /^Tansy: .*configureStyles\({ layer: "components" }\).*$/;
      assert.equal(await warningsAt('', 'p-4'), '');
      assert.match(await warningsAt('trap.html', 'mine'), advice);
      assert.match(await warningsAt('alone.html', 'p-4'), advice);
      assert.equal(await warningsAt('alone.html', 'mine'), '');
    } finally {
      await server.close();
    }
  });
});

/** Runs in the page: how each widget's parts differ with and without Tailwind's `base` layer. */
async function changesByReset() {
  const [sheet] = document.styleSheets;
  const at = [...sheet.cssRules].findIndex((rule) => rule.name === 'base');
  const reset = sheet.cssRules[at].cssText;
  const swap = (text) => {
    sheet.deleteRule(at);
    sheet.insertRule(text, at);
  };
  const names = /^(color|background-color|font-(size|weight)|text-decoration-line|opacity)$/;
  const measure = (node) => {
    const style = getComputedStyle(node);
    const { x, y, width, height } = node.getBoundingClientRect();
    const looks = [...style].filter((name) => names.test(name));
    return {
      ...Object.fromEntries(looks.map((name) => [name, style.getPropertyValue(name)])),
      marker: style.display === 'list-item' && style.listStyleType,
      box: [x, y, width, height].map(Math.round).join(' '),
    };
  };
  const found = new Set();
  let count = 0;
  for (const widget of kit.names) {
    await kit.play(widget, () => {
      for (const animation of document.getAnimations()) animation.cancel();
      const nodes = [...document.querySelectorAll('[data-part], [data-part] *')].filter(
        // A bare control is the sample's own content, which is the page's to style.
        (node) =>
          node.checkVisibility({ opacityProperty: true }) &&
          !node.matches(':is(button, input):not([class])'),
      );
      const withReset = nodes.map(measure);
      // What a reset does to the page itself is not under test.
      const page = getComputedStyle(document.documentElement);
      swap(`@layer base { html { font: ${page.font}; line-height: 1.5 } body { margin: 0 } }`);
      for (const [index, plain] of nodes.map(measure).entries()) {
        const part = nodes[index].dataset.part ?? nodes[index].localName;
        for (const [name, value] of Object.entries(withReset[index])) {
          if (value !== plain[name])
            found.add(`${widget} ${part} ${name}: ${plain[name]} → ${value}`);
        }
      }
      swap(reset);
      count += nodes.length;
    });
  }
  return { reset, count, found: [...found] };
}

describe("Tailwind's reset", () => {
  it("changes no widget's boxes, type or colours", () =>
    open(
      async (page) => {
        const { reset, count, found } = await page.evaluate(changesByReset);
        assert.match(reset, /box-sizing: border-box/);
        assert.ok(count > 1000, `Only ${count} elements were compared.`);
        assert.deepEqual(found, []);
      },
      { reducedMotion: 'reduce' },
    ));
});
