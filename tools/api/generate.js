// Writes the lists that follow from the widgets' folders, then api/ and `tansy-ui/elements/define`.
// --check writes nothing, and fails if they are stale. --accept lets the API report shrink.
import { parseArgs } from 'node:util';
import { folderFiles } from './folder-files.js';
import { readApi } from './read-api.js';
import { root } from './source.js';
import { update, writeStale } from './update.js';

const { values } = parseArgs({
  options: { check: { type: 'boolean' }, accept: { type: 'boolean' } },
});
const stale = writeStale(root, folderFiles(root), values);
// The API cannot be read through stale lists.
const problems = stale.length ? stale : update(root, await readApi(), values);
if (problems.length) {
  console.error(problems.join('\n\n'));
  process.exitCode = 1;
}
