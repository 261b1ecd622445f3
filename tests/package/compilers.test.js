// The built declarations, as a project made from Vite's template sees them.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { root, writeFiles } from '../support/commands.js';
import { COMPILERS, errorsIn, LOOSE_COMPILER, templateProject } from '../support/compilers.js';
import { api, definePath } from '../support/custom-elements.js';
import { manualPages, readPage } from '../support/markdown.js';

const TOOLS = ['@testing-library/dom', '@testing-library/user-event', 'vitest', 'lit', 'lucide'];
const FRAMEWORKS = ['@types/react', 'svelte', 'vue'];

function entryPoints() {
  const paths = [...api.paths, ...api.widgets.map(definePath)];
  const modules = paths.filter((path) => !/\.json$|\*/.test(path));
  return {
    'src/entry-points.ts': modules
      .map((path, index) => `export * as entry${index} from '${path}';`)
      .join('\n'),
  };
}

/** Each block is named after its page and line, so that an error says where it is. */
const examples = () =>
  manualPages().flatMap((page) =>
    readPage(page)
      .blocks.filter(({ language }) => /^tsx?$/.test(language))
      .map(({ code, language, line }) => [`src/${page}-${line}.${language}`, code]),
  );

const typeTests = () =>
  readdirSync(join(root, 'tests/types'))
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => [
      `src/types/${name}`,
      readFileSync(join(root, 'tests/types', name), 'utf8').replaceAll(
        "'../../",
        `'${root.replaceAll('\\', '/')}`,
      ),
    ]);

describe("the package's types and the manual's examples", () => {
  let project;
  const compile = (compiler, ...flags) =>
    errorsIn(project, compiler, '--jsx', 'react-jsx', ...flags);

  before(async () => {
    project = await templateProject(...TOOLS, ...FRAMEWORKS);
    writeFiles(project, {
      ...entryPoints(),
      ...Object.fromEntries([...examples(), ...typeTests()]),
      // Some of what the type tests refuse is wrong only under `strict`.
      'loose.json': { extends: './tsconfig.json', exclude: ['src/types'] },
    });
  });

  for (const [version, compiler] of Object.entries(COMPILERS)) {
    it(`compile on TypeScript ${version}, with the type tests`, async () => {
      assert.deepEqual(await compile(compiler), []);
    });
  }

  it('compile on TypeScript 5.9 without strict', async () => {
    assert.deepEqual(await compile(LOOSE_COMPILER, '-p', 'loose.json'), []);
  });

  it('would not, with a fault in a built declaration', async () => {
    const file = 'node_modules/tansy-ui/dist/elements/locales/de.d.ts';
    writeFiles(project, { [file]: 'export declare const broken: Missing;' });
    assert.match((await compile(COMPILERS[7])).join('\n'), /locales\/de\.d\.ts.*'Missing'/);
  });
});
