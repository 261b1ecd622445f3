import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { allPages, measureBundles } from '../../tools/sizes.js';
import { packTansy } from '../support/pack.js';
import { projectWith } from '../support/project.js';
import { assertPinned } from '../support/size-pins.js';
import { developmentWarnings } from '../support/warning-texts.js';

/** Bytes with brotli. Unlike a pin, generating does not move these. */
const LIMITS = { 'eleven widgets': 52_000 };

describe("esbuild's production bundle of each entry point and widget", () => {
  let bundles;
  before(async () => {
    bundles = await measureBundles('esbuild', await projectWith(await packTansy()), allPages());
  });

  it('has the size in api/sizes.json', () => assertPinned(bundles));

  for (const [page, limit] of Object.entries(LIMITS)) {
    it(`is at most ${limit} bytes for ${page}`, () => {
      const { bytes } = bundles.find(({ name }) => name === page);
      assert.ok(bytes <= limit, `It is ${bytes}.`);
    });
  }

  it('has no development warning', () => {
    const warnings = developmentWarnings();
    assert.ok(warnings.length > 15, `Only ${warnings.length} warnings were found in the sources.`);
    const found = bundles.flatMap(({ name, code }) =>
      warnings.filter((text) => code.includes(text)).map((text) => `${name}: ${text}`),
    );
    assert.deepEqual(found, []);
  });
});
