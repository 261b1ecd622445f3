// The control of docs/writing-widgets.md and its tests, in a project outside the checkout that
// installs the packed package.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { launchOptions } from '../../tools/browser.js';
import { attempt, env, root, run, temporaryFolder, writeFiles } from '../support/commands.js';
import { COMPILERS, errorsIn } from '../support/compilers.js';
import { readPage } from '../support/markdown.js';
import { packTansy } from '../support/pack.js';

const blocks = ['writing-widgets', 'testing'].flatMap((page) => readPage(`docs/${page}.md`).blocks);

/** The manual's block whose first line is a comment with this name. */
function block(name) {
  const found = blocks.find(({ code }) => code.startsWith(`// ${name}\n`));
  assert.ok(found, `No block of the manual begins with "// ${name}".`);
  return found.code;
}

const project = temporaryFolder();
const tool = (name) => join(project, 'node_modules/.bin', name);
const control = block('zone-picker.ts');
const test = block('zone-picker.test.js');
const harnessFor = (runner) => block(`harness.js, for ${runner}`);

/** Writes the control, its test and a runner's harness. */
const setUp = (runner, source = control) =>
  writeFiles(project, {
    'zone-picker.ts': source,
    'zone-picker.test.js': test,
    'harness.js': harnessFor(runner),
  });

before(async () => {
  env.CHROME_PATH = launchOptions().executablePath;
  cpSync(join(root, 'tests/package/own-widget'), project, { recursive: true });
  writeFiles(project, { 'vitest.config.js': block('vitest.config.js, for the suites') });
  await run(project, 'npm', 'install', '--ignore-scripts', await packTansy());
});

describe("the manual's own control", () => {
  it('has under 100 lines', () => assert.ok(control.trimEnd().split('\n').length < 100));

  it("passes the suites in Vitest's browser mode", async () => {
    setUp('Vitest');
    assert.match(await run(project, tool('vitest'), 'run'), /Tests +34 passed \| 1 skipped/);
  });

  it('passes the suites in Web Test Runner', async () => {
    setUp('Web Test Runner');
    assert.match(await run(project, tool('wtr')), /33 passed, 0 failed, 3 skipped/);
  });

  it('fails as the manual shows, once it submits the city for the zone', async () => {
    setUp('Vitest', control.replace('{ empty: null', '$&, entries: (zone) => [cityOf(zone!)]'));
    const { ok, output } = await attempt(project, tool('vitest'), 'run', '-t', 'uncontrolled,');
    const { code } = blocks.find(({ language }) => language === 'text');
    assert.ok(!ok && output.includes(code), output);
  });

  it('has a test and a harness that compile as TypeScript', async () => {
    const harness = harnessFor('Vitest').replace(
      'export const harness',
      "export const harness: import('tansy-ui/elements/testing').Harness",
    );
    writeFiles(project, {
      'typed/zone-picker.ts': control,
      'typed/harness.ts': harness,
      'typed/use.ts': test,
    });
    assert.deepEqual(await errorsIn(project, COMPILERS[7]), []);
  });
});
