import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { bundleForNode } from '../support/bundle.js';

const THEMES = { colours: 'rec2020', compact: '#0f62c9', soft: '#fdf8f4', contrast: '#0037b8' };
const MARKS = { ...THEMES, json5: 'JSON5: ', css: 'at-keyword-token', names: 'destructive' };

for (const [names, expected] of [
  ['applyTheme, defaultTheme', []],
  ['softTheme', ['colours', 'soft']],
  ['builtInThemes', Object.keys(THEMES)],
  ['fromDesignTokens', ['colours', 'json5', 'css', 'names']],
]) {
  test(`a bundle of ${names} has no other theme code`, async () => {
    const url = await bundleForNode(`export { ${names} } from 'tansy-ui/themes';`);
    const code = readFileSync(url, 'utf8');
    const found = Object.keys(MARKS).filter((name) => code.includes(MARKS[name]));
    assert.deepEqual(found, expected);
  });
}

for (const name of ['material', 'shadcn', 'brutalist']) {
  test(`the ${name} theme takes under 80 lines, and only what any author can import`, () => {
    const file = new URL(`../../packages/themes/src/built-in/${name}.ts`, import.meta.url);
    const source = readFileSync(file, 'utf8');
    assert.ok(source.trimEnd().split('\n').length < 80);
    const imports = [...source.matchAll(/^import (.*) from '(.*)';$/gm)];
    const own = ['{ defineTheme }', 'type { Theme }'];
    const closed = imports.filter(
      ([, names, from]) => !/^@tansy\/\w+$/.test(from) && !own.includes(names),
    );
    assert.deepEqual(closed, []);
  });
}
