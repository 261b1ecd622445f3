import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { measureBundles } from '../../tools/sizes.js';
import { root } from '../support/commands.js';
import { developmentWarnings } from '../support/warning-texts.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
// Room for a small mend or a bundler's patch release, and no more.
const SLACK = 0.02;

describe('the production bundle of each entry point and widget', () => {
  let bundles;
  before(async () => (bundles = await measureBundles()));

  it('has the size in api/sizes.json', () => {
    const pinned = JSON.parse(read('api/sizes.json'));
    const changed = bundles
      .filter(({ name, bytes }) => !(Math.abs(bytes / pinned[name] - 1) <= SLACK))
      .map(({ name, bytes }) => `${name} was ${pinned[name]} bytes, and is ${bytes}.`);
    assert.ok(!changed.length, `${changed.join('\n')}\nIf that is meant, run "npm run generate".`);
  });

  it('has no development warning', () => {
    const warnings = developmentWarnings();
    assert.ok(warnings.length > 15, `Only ${warnings.length} warnings were found in the sources.`);
    const found = bundles.flatMap(({ name, code }) =>
      warnings.filter((text) => code.includes(text)).map((text) => `${name}: ${text}`),
    );
    assert.deepEqual(found, []);
  });
});
