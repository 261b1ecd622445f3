// The stored file holds what 0.1.0 wrote and showed. Never write it again from a later release.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { tansy } from '../support/tokens.js';

const { builtInThemes, fromDesignTokens, toCss, toDesignTokens } = tansy;
const { usual, builtIn, files } = JSON.parse(
  readFileSync(new URL('../support/stored/themes-0.1.0.json', import.meta.url), 'utf8'),
);

/** The properties that a theme gives a value, but for those that no older widget or page reads. */
function propertiesOf(theme) {
  const [root] = toCss(theme).split('}');
  const found = root.matchAll(/^ {2}(--tansy-(?!theme|tone-|color-chart)[\w-]+): (.*);$/gm);
  return Object.fromEntries(
    [...found].filter((match) => match[2] !== 'initial').map((match) => match.slice(1)),
  );
}

describe('a theme of 0.1.0', () => {
  for (const [name, gives] of Object.entries({ default: {}, ...builtIn })) {
    it(`has the same tokens: ${name}`, () => {
      const theme = builtInThemes.find((each) => each.name === name);
      assert.deepEqual(propertiesOf(theme), { ...usual, ...gives });
    });
  }

  for (const { name, file, gives, rules } of files) {
    it(`opens from its token file, and is written back as it was: ${name}`, () => {
      const theme = fromDesignTokens(file);
      assert.deepEqual(propertiesOf(theme), { ...usual, ...gives });
      for (const rule of rules) assert.ok(toCss(theme).includes(rule), rule);
      assert.deepEqual(JSON.parse(toDesignTokens(theme)), JSON.parse(file));
    });
  }
});
