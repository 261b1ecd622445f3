import assert from 'node:assert/strict';
import { existsSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { checkCss, checkFunctions } from '../../tools/compat/check-css.js';
import { checkScript } from '../../tools/compat/check-script.js';
import { checkTypes } from '../../tools/compat/check-types.js';
import { browserModules, collectCss } from '../../tools/compat/collect-css.js';
import { HARMLESS } from '../../tools/compat/harmless.js';
import { root, temporaryFolder, writeFiles } from '../support/commands.js';
import { packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';

const CONFIG = join(root, 'tsconfig.build.json');
const featuresOf = (findings) => [...new Set(findings.map(({ feature }) => feature))].join(' ');
const from = (file, findings) => findings.map((each) => ({ ...each, file }));
const checkAll = ({ sheets, texts }) => [
  ...sheets.flatMap(([file, css]) => from(file, checkCss(css))),
  ...texts.flatMap(([file, text]) => from(file, checkFunctions(text))),
];

describe('the built package, in the oldest browsers that the README names', () => {
  let dist, css, findings;

  before(async () => {
    const project = await projectWith(await packTansy());
    for (const name of ['react', 'react-dom']) {
      const own = realpathSync(join(root, 'packages/elements/node_modules', name));
      symlinkSync(own, join(project, 'node_modules', name), 'junction');
    }
    dist = join(project, 'node_modules/tansy-ui/dist');
    const modules = browserModules(dist);
    const script = (file, options) =>
      from(file, checkScript(readFileSync(join(dist, file), 'utf8'), options));
    const sources = modules
      .map((file) => join(root, 'packages', file.replace('/', '/src/').replace(/js$/, 'ts')))
      .filter((file) => existsSync(file));
    assert.ok(sources.length > 300, `Only ${sources.length} modules have sources.`);
    css = await collectCss(dist);
    findings = [
      ...checkAll(css),
      ...script('tansy.js'),
      ...modules.flatMap((file) => script(file, { byName: false })),
      ...from('sources', checkTypes(sources, CONFIG)),
    ];
  });

  it('uses nothing that they lack, without a fallback, a test or a reason', () => {
    const faults = findings
      .filter(({ feature }) => !HARMLESS[feature])
      .map(
        ({ file, where, feature, browsers }) =>
          `${file}: ${where} (${feature}: ${browsers.join()})`,
      );
    assert.deepEqual([...new Set(faults)], []);
  });

  it('has no reason for what it no longer uses', () => {
    const used = new Set(findings.map(({ feature }) => feature));
    assert.deepEqual(
      Object.keys(HARMLESS).filter((feature) => !used.has(feature)),
      [],
    );
  });

  it("has its themes, parts, keyframes and views' own styles collected", () => {
    const all = css.sheets.map(([, text]) => text).join('');
    const marks = ['--tansy-theme:', '--_thumb:round', '@keyframes', 'align-content:safe center'];
    assert.deepEqual(
      marks.filter((mark) => !all.includes(mark)),
      [],
    );
  });

  it('would be caught with a fault wherever it writes CSS', async () => {
    const planted = {
      part: "export const parts = defineParts('x', { a: [css()][0][['zoom'][0]](2) });",
      view: "export const view = (on) => { const size = on ? 'mod(3px, 2px)' : '0'; return css().top(size); };",
      style: "export const write = (node) => (node.style.fieldSizing = 'content');",
      rule: 'export const rule = (tag) => `${tag}{anchor-name:--a}`;',
      piece: 'export const even = (length) => `round(${length}, 2px)`;',
    };
    const imports =
      "import { css } from './html/index.js'; import { defineParts } from './core/index.js';";
    const files = Object.entries(planted).map(([name, code]) => [`${name}.js`, imports + code]);
    writeFiles(dist, { ...Object.fromEntries(files), 'themes/planted.css': 'a{text-box:none}' });
    const names = files.map(([name]) => name);
    const caught = new Set(checkAll(await collectCss(dist, names)).map(({ file }) => file));
    assert.deepEqual(
      [...names, 'themes/planted.css'].filter((name) => !caught.has(name)),
      [],
    );
  });
});

describe('the check of browser support', () => {
  const cases = (check, table) => {
    for (const [code, expected] of table)
      assert.match(featuresOf(check(code)), expected ?? /^$/, code);
  };

  it('finds new CSS, and passes it only with a fallback or a guard that works', () =>
    cases(checkCss, [
      ['a{user-select:none}', /user-select/],
      ['a{-webkit-user-select:none;user-select:none}'],
      ['a{colour:red}', /colour/],
      ['a{align-items:safe center}', /align-items\.safe/],
      ['a{align-items:safe center;align-items:center}', /align-items\.safe/],
      ['a{align-items:center;align-items:safe center}'],
      ['a{top:calc(round(1em,2px)/2)}', /round/],
      ['a{top:1em;top:round(var(--a),2px)}', /round/],
      ['a{--a:1em;--a:round(1em,2px)}', /round/],
      ['@supports (top:round(1px,1px)){a{--a:round(1em,2px)}}'],
      ['@supports not (top:round(1px,1px)){a{top:round(1em,2px)}}', /round/],
      ['@supports (display:grid){a{top:round(1em,2px)}}', /round/],
      ['a{color:oklch(from red l c h)}', /relative_syntax/],
      ['a{top:1rcap}', /rcap/],
      ['a:state(on){top:0}', /selectors\.state/],
      ['@supports selector(:state(on)){a:state(on){top:0}}'],
      ['@starting-style{a{top:0}}', /starting-style/],
      ['@container style(--a:1){a{top:0}}', /style_queries/],
      ['@media (prefers-reduced-transparency:reduce){a{top:0}}', /transparency/],
      ['a{&:where(b){top:0}top:1px}', /Nested/],
      ['a{&::before{@media print{top:0}}}', /Nested/],
      ['a{color:light-dark(red,blue);&:has(b){top:1lh}}'],
    ]));

  it('finds new syntax and APIs in a script, unless it tests for them', () =>
    cases(checkScript, [
      ['{ using file = open(); }', /syntax/],
      ['/(?i:a)b/', /syntax/],
      ['Promise.try(go)', /Promise\.try/],
      ['URL.parse(text)', /URL\.parse/],
      ['Temporal.Now', /Temporal/],
      ['requestIdleCallback(go)', /requestIdleCallback/],
      ['a.isSubsetOf(b)', /Set\.isSubsetOf/],
      ['a.moveBefore(b, null)', /moveBefore/],
      ['a.focus({ focusVisible: true })', /focusVisible/],
      ["a.addEventListener('scrollend', go)", /scrollend/],
      ["if ('moveBefore' in a) a.moveBefore(b, null)"],
      ['document.startViewTransition?.(go)'],
      ["typeof Temporal === 'object' && Temporal.Now"],
      ['list.toSorted().at(-1); a.showPopover()'],
    ]));

  it('tells by their types the members whose names are old', () => {
    const folder = temporaryFolder();
    writeFiles(folder, {
      'planted.ts': `[1].map(String);
        new Set([1]).values().map(String);
        document.createElement('input').showPicker();
        document.createElement('select').showPicker();`,
    });
    assert.equal(
      featuresOf(checkTypes([join(folder, 'planted.ts')], CONFIG)),
      'javascript.builtins.Iterator.map api.HTMLSelectElement.showPicker',
    );
  });
});
