// Writes the lists that follow from the widgets' folders, then api/ and `tansy-ui/elements/define`.
// --check writes nothing, and fails if they are stale. --accept lets the API report shrink.
import { parseArgs } from 'node:util';
import { folderFiles } from './folder-files.js';
import { reactFiles } from './react-files.js';
import { readApi } from './read-api.js';
import { root } from './source.js';
import { update, writeStale } from './update.js';

const { values } = parseArgs({
  options: { check: { type: 'boolean' }, accept: { type: 'boolean' } },
});
const stale = writeStale(root, folderFiles(root), values);

async function updateAll() {
  const api = await readApi();
  // The React components come from the API and are a part of it, so new ones have it read again.
  const components = reactFiles(api);
  if (values.check || !writeStale(root, components, { check: true }).length)
    return update(root, api, values);
  writeStale(root, components);
  return update(root, await readApi(), values);
}

// The API cannot be read through stale lists.
const problems = stale.length ? stale : await updateAll();
if (problems.length) {
  console.error(problems.join('\n\n'));
  process.exitCode = 1;
}
