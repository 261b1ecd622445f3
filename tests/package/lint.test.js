// Plants each kind of fault in a copy of the checkout, and sees the two tools of `npm run lint` name it.
import assert from 'node:assert/strict';
import { appendFileSync, cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { attempt, bin, root, run, temporaryFolder, writeFiles } from '../support/commands.js';

const ELEMENTS = 'packages/elements/src';
const LAYERS = 'no-restricted-imports';

/** What is wrong, where, the code, and the rule that should find it. */
const FAULTS = [
  ['html importing core', 'packages/html/src/a.ts', "import '@tansy/core';", LAYERS],
  ["html importing core's warnings", 'packages/html/src/b.ts', "import '#dev/core';", LAYERS],
  [
    'core importing a type of elements',
    'packages/core/src/a.ts',
    "export type { Size } from '@tansy/elements';",
    LAYERS,
  ],
  ['a path into a package', 'packages/core/src/b.ts', "import '../../html/src/index.js';", LAYERS],
  [
    "a package's inner file",
    'packages/core/src/c.ts',
    "import '@tansy/html/src/index.js';",
    LAYERS,
  ],
  ['elements importing themes', `${ELEMENTS}/a.ts`, "import 'tansy-ui/themes';", LAYERS],
  [
    'themes importing the gallery',
    'packages/themes/src/a.ts',
    "import '../../../apps/gallery/src/links.js';",
    LAYERS,
  ],
  [
    'the gallery importing what users cannot',
    'apps/gallery/src/a.ts',
    "import '@tansy/html/internal';",
    LAYERS,
  ],
  [
    'the gallery importing a private name',
    'apps/gallery/src/b.ts',
    "import '@tansy/themes';",
    LAYERS,
  ],
  [
    'shared code importing a widget',
    `${ELEMENTS}/shared/base/a.ts`,
    "import '../../widgets/tag/index.js';",
    LAYERS,
  ],
  [
    "a widget importing another's inner file",
    `${ELEMENTS}/widgets/card/a.ts`,
    "import '../tag/tag.js';",
    LAYERS,
  ],
  [
    'the same from a subfolder',
    `${ELEMENTS}/widgets/card/a/a.ts`,
    "import '../../tag/tag.js';",
    LAYERS,
  ],
  ['the DOM in a builder', 'packages/html/src/builders/a.ts', 'void document.body;', 'no-undef'],
  [
    'the DOM by way of globalThis',
    'packages/html/src/styles/a.ts',
    'void globalThis.document;',
    'no-restricted-globals',
  ],
  [
    'a circle',
    'packages/core/src/hot/a.ts',
    "import { start } from '../element/start.js';\nexport const a = start;",
    'no-cycle',
  ],
  [
    'a circle of types',
    'packages/core/src/atoms/a.ts',
    "import type { Atom } from './types.js';\nexport type A = Atom<1>;",
    'no-cycle',
  ],
];

const APPENDED = {
  // The first circle leads through `#dev/core`.
  'packages/core/src/dev/on.ts': "export { a } from '../hot/a.js';",
  'packages/core/src/atoms/types.ts':
    "import type { A } from './a.js';\nexport interface Spare { a: A }",
  'packages/core/src/atoms/owner.ts': "import 'left-out';\nexport const spare = 1;",
  'packages/core/src/internal.ts': "export { runOrder } from './orders/run-order.js';",
};

/** What is wrong, and the heading and the line under which knip should report it. */
const LEFTOVERS = [
  ['an unused file', 'Unused files', /^packages\/core\/src\/b\.ts/m],
  ['an unused export', 'Unused exports', /^spare .*owner\.ts/m],
  ['an unused export for other packages', 'Unused exports', /^runOrder .*internal\.ts/m],
  ['an unused type', 'Unused exported types', /^Spare .*types\.ts/m],
  ['an unused dependency', 'Unused dependencies', /^idle .*core\/package\.json/m],
  ['an unlisted dependency', 'Unlisted dependencies', /^left-out .*owner\.ts/m],
];

async function copyOfCheckout() {
  const copy = temporaryFolder();
  const listed = await run(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0').filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, file), join(copy, file));
    const modules = join(dirname(file), 'node_modules');
    if (file.endsWith('package.json') && existsSync(join(root, modules)))
      symlinkSync(join(root, modules), join(copy, modules), 'junction');
  }
  return copy;
}

describe('lint', () => {
  let oxlint, knip;

  before(async () => {
    const copy = await copyOfCheckout();
    writeFiles(copy, Object.fromEntries(FAULTS.map(([, file, code]) => [file, code])));
    for (const [file, code] of Object.entries(APPENDED)) appendFileSync(join(copy, file), code);
    const manifest = JSON.parse(readFileSync(join(copy, 'packages/core/package.json'), 'utf8'));
    manifest.dependencies.idle = '1.0.0';
    writeFiles(copy, { 'packages/core/package.json': manifest });
    [oxlint, knip] = await Promise.all([
      attempt(copy, bin('oxlint'), '--format=unix'),
      attempt(copy, bin('knip')),
    ]);
  });

  it('fails', () => assert.deepEqual([oxlint.ok, knip.ok], [false, false]));

  for (const [what, file, , rule] of FAULTS) {
    it(`names ${what}`, () => {
      const lines = oxlint.output.split('\n').filter((line) => line.startsWith(`${file}:`));
      assert.match(lines.join('\n'), new RegExp(`\\(${rule}\\)`));
    });
  }

  for (const [what, heading, line] of LEFTOVERS) {
    it(`names ${what}`, () => {
      const sections = knip.output.split(/^(?=[A-Z][a-z ]+ \(\d+\)$)/m);
      assert.match(sections.find((each) => each.startsWith(`${heading} (`)) ?? knip.output, line);
    });
  }
});
