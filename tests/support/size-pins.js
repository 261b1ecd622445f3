import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './commands.js';

// Room for a small mend or a bundler's patch release, and no more.
const SLACK = 0.02;

/** Fails unless each bundle has the size in api/sizes.json. */
export function assertPinned(bundles) {
  const pinned = JSON.parse(readFileSync(join(root, 'api/sizes.json'), 'utf8'));
  const changed = bundles
    .filter(({ name, bytes }) => !(Math.abs(bytes / pinned[name] - 1) <= SLACK))
    .map(({ name, bytes }) => `${name} was ${pinned[name]} bytes, and is ${bytes}.`);
  assert.ok(!changed.length, `${changed.join('\n')}\nIf that is meant, run "npm run generate".`);
}
