// `npm run new:widget`, in a copy of the repository.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { attempt, run, writeFiles } from '../support/commands.js';
import { snapshotRepository } from '../support/project.js';

const SOURCES = 'packages/elements/src';
const HOME = `${SOURCES}/widgets/push-pin`;

let copy;
before(async () => (copy = await snapshotRepository()));
const npm = (...args) => run(copy, 'npm', 'run', '--silent', ...args);
const read = (file) => readFileSync(join(copy, file), 'utf8');
const changed = async () =>
  (await run(copy, 'git', 'status', '--porcelain')).match(/(?<=^...).+/gm)?.sort() ?? [];

describe('a name that will not do', () => {
  for (const [args, message] of [
    [[], /Give the widget one name/],
    [['push', 'pin'], /Give the widget one name/],
    [['push_pin'], /"push_pin" cannot name a folder.*like color-picker/],
    [['../pin'], /"\.\.\/pin" cannot name a folder/],
    [['3d-view'], /"3d-view" cannot name a folder/],
    [['a'.repeat(41)], /41 characters\. Use 40 at most/],
    [['SpinEntry'], /"SpinEntry" is taken: .*widgets\/spin-entry exists/],
    [['row'], /"row" is taken: tansy-ui\/elements exports Row\./],
    [['search'], /"search" is taken: the gallery has #\/search/],
    [['index'], /"index" is taken/],
  ]) {
    it(`is refused, and nothing is written: ${JSON.stringify(args)}`, async () => {
      const { ok, output } = await attempt(copy, 'npm', 'run', 'new:widget', ...args);
      assert.match(output, message);
      assert.deepEqual([ok, await changed()], [false, []]);
    });
  }
});

describe('a new widget', () => {
  before(() => npm('new:widget', 'PushPin'));

  it('is one folder and one line, beside generated files', async () => {
    assert.deepEqual(await changed(), [
      'api/api.json',
      'api/report.json',
      'api/sizes.json',
      `${SOURCES}/define/index.ts`,
      `${SOURCES}/define/push-pin.ts`,
      `${SOURCES}/index.ts`,
      `${SOURCES}/react/widgets/index.ts`,
      `${SOURCES}/react/widgets/push-pin.ts`,
      `${SOURCES}/widget-parts.ts`,
      `${HOME}/`,
    ]);
    assert.match(await run(copy, 'git', 'diff', '--numstat', `${SOURCES}/index.ts`), /^1\t0\t/);
    assert.match(read(`${SOURCES}/define/push-pin.ts`), /'push-pin', PushPin, \{ text: 'label' \}/);
    assert.ok(JSON.parse(read('api/sizes.json')).PushPin > 1000);
  });

  for (const task of ['lint', 'typecheck', 'format:check']) it(`passes ${task}`, () => npm(task));

  it('leaves no generated file stale', () => run(copy, 'node', 'tools/api/generate.js', '--check'));

  it('passes its own tests and the suites', () => npm('test:widget', 'push-pin'));

  it('is built without what only the repository needs', async () => {
    await npm('prepare');
    const built = readdirSync(join(copy, 'dist/elements'), { recursive: true });
    assert.deepEqual(
      built.filter((file) => /gallery|\.(define|locales|sample)\./.test(file)),
      [],
    );
    assert.match(read('dist/custom-elements.json'), /"tagName":"tansy-push-pin"/);
    assert.doesNotMatch(read('dist/elements/locales/de.js'), /\bimport\b|Annuler/);
  });

  it('gets an optional group of strings, once that is in every language', async () => {
    const generate = () => attempt(copy, 'node', 'tools/api/generate.js');
    const translate = (locales, start = '') =>
      writeFiles(copy, {
        [`${HOME}/push-pin.strings.ts`]: "export const pushPinStrings = { pin: 'Pin' };",
        [`${HOME}/push-pin.locales.ts`]: `${start}export const pushPinLocales = {
          ${locales.map((each) => `${each}: { pin: '📌 ${each}' }`).join()} };`,
      });
    const all = ['ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh'];
    translate(['de']);
    assert.match((await generate()).output, /push-pin\.locales\.ts has de\. Export it with ar, de/);
    translate(all, "const pin = 'Pin';");
    assert.match((await generate()).output, /has more than types and translations/);
    translate(all);
    assert.equal((await generate()).output, '');
    assert.match(read(`${SOURCES}/i18n/strings.ts`), /pushPin\?: typeof pushPinStrings;/);
    assert.match(read(`${SOURCES}/locales/ja.ts`), /^ {2}pushPin: \{ pin: '📌 ja' \},$/m);
  });
});
