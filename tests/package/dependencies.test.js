import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { before, describe, it } from 'node:test';
import { root, run, temporaryFolder } from '../support/commands.js';
import { packTansy } from '../support/pack.js';

// TypeScript 7 has no scanner for imports in its JavaScript API.
const { preProcessFile } = createRequire(join(root, 'tools/package.json'))('typescript-6');

/** What the user's own set-up provides, and the only files that may ask for it. */
const PROVIDED = {
  node: /^dist\/(themes\/cli\/|vite\/.*\.js$)/,
  react: /^dist\/elements\/(react\/|types\/react\.d\.ts$)/,
  'react-dom': /^dist\/elements\/react\//,
  svelte: /^dist\/elements\/types\/svelte\.d\.ts$/,
  vue: /^dist\/elements\/types\/vue\.d\.ts$/,
};

function packagesIn(code) {
  const { importedFiles, typeReferenceDirectives } = preProcessFile(code, true, true);
  return [...importedFiles, ...typeReferenceDirectives]
    .map(({ fileName }) => /^(@[^/]+\/)?[^/:]+/.exec(fileName)[0])
    .filter((name) => !/^[.#]|^tansy-ui$/.test(name));
}

describe("the packed package's dependencies", () => {
  let declared, imports;

  before(async () => {
    const folder = temporaryFolder();
    await run(folder, 'tar', '-xzf', await packTansy(), '--strip-components=1');
    const read = (file) => readFileSync(join(folder, file), 'utf8');
    declared = Object.keys(JSON.parse(read('package.json')).dependencies);
    imports = readdirSync(folder, { recursive: true })
      .filter((file) => /\.[jt]s$/.test(file))
      .map((file) => file.replaceAll(sep, '/'))
      .flatMap((file) => packagesIn(read(file)).map((name) => ({ file, name })));
  });

  it('are each imported by a built module or its declarations', () => {
    const unused = declared.filter((name) => !imports.some((each) => each.name === name));
    assert.deepEqual(unused, []);
  });

  it('are all that its files import', () => {
    const undeclared = imports.filter(
      ({ file, name }) => !declared.includes(name) && !PROVIDED[name]?.test(file),
    );
    assert.deepEqual(undeclared, []);
  });

  it('are found in every form of import', () => {
    const code = `/// <reference types="a" />
      import 'b/effect.js'; export * from '@c/d/e'; import('f'); import './own.js';
      type G = import('g').G; import { h } from 'node:fs'; const text = "import 'no'";`;
    assert.deepEqual(packagesIn(code).sort(), ['@c/d', 'a', 'b', 'f', 'g', 'node']);
  });
});
