import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './commands.js';

/** Copies every widget's sample, and what those import, into a project's `elements` folder. */
export function copySamples(project) {
  const sources = join(root, 'packages/elements/src');
  const isSample = (file) => /(\.sample|sample-parts\.fixture|testing.steps)\.ts$/.test(file);
  for (const file of readdirSync(sources, { recursive: true }).filter(isSample)) {
    cpSync(join(sources, file), join(project, 'elements', file));
  }
}
