import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './commands.js';

/** The longest run of plain words in each warning of the packages' `dev` folders. */
export function developmentWarnings() {
  return ['html', 'core', 'elements', 'themes']
    .map((name) => join(root, 'packages', name, 'src/dev'))
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => /(?<!\.test|\.fixture|\.sample)\.ts$/.test(file))
        .map((file) => readFileSync(join(folder, file), 'utf8')),
    )
    .flatMap((source) => [...source.matchAll(/\bwarn\(\s*(['"`][^]*?)\);/g)])
    .map(
      ([, call]) => call.match(/[a-z][a-z ,]{15,}/gi)?.toSorted((a, b) => b.length - a.length)[0],
    )
    .filter(Boolean);
}
