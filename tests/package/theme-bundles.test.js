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
