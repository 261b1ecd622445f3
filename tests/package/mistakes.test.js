import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { writeFiles } from '../support/commands.js';
import { COMPILERS, errorsIn, templateProject } from '../support/compilers.js';
import { MISTAKES, moduleOf } from '../support/mistakes.js';

const LIMIT = 600;
// The programs share their imports, and compilers.test.js checks the declarations.
const FLAGS = ['--noUnusedLocals', 'false', '--skipLibCheck'];

const cases = Object.entries(MISTAKES)
  .flatMap(([mistake, { ends, programs, longer }]) =>
    Object.entries(programs).map(([name, program]) => {
      return { mistake, name, program, ends, limit: longer?.[name] ?? LIMIT };
    }),
  )
  .map((each, index) => ({ ...each, file: `src/${index}.ts` }));

function faultOf({ file, name, ends, limit }, errors) {
  const texts = errors
    .filter((error) => error.startsWith(file))
    .map((error) => error.replace(/^.*?error TS\d+: /, ''));
  if (texts.length !== 1) return `${name}: ${texts.length} errors\n${texts.join('\n')}`;
  if (!texts[0].endsWith(ends)) return `${name}: another ending\n${texts[0]}`;
  return texts[0].length < limit ? [] : `${name}: ${texts[0].length} characters\n${texts[0]}`;
}

let project;

before(async () => {
  project = await templateProject();
  writeFiles(project, Object.fromEntries(cases.map((each) => [each.file, moduleOf(each.program)])));
});

for (const [version, compiler] of Object.entries(COMPILERS)) {
  describe(`TypeScript ${version} gives one short error that ends in the cause`, () => {
    let errors;
    before(async () => (errors = await errorsIn(project, compiler, ...FLAGS)));

    for (const mistake of Object.keys(MISTAKES)) {
      it(`for ${mistake}`, () => {
        const own = cases.filter((each) => each.mistake === mistake);
        const faults = own.flatMap((each) => faultOf(each, errors));
        assert.ok(!faults.length, faults.join('\n\n'));
      });
    }
  });
}
