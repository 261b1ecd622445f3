// Writes a widget's folder from ./template, and its line in the index.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../api/source.js';
import { namesFrom, WIDGETS } from './names.js';

const TEMPLATE = join(root, 'tools/new-widget/template');
const INDEX = join(root, WIDGETS, '../index.ts');

function writeFolder(names) {
  const files = readdirSync(TEMPLATE, { recursive: true }).filter((file) => file.endsWith('.txt'));
  for (const file of files) {
    const path = join(root, WIDGETS, names.folder, file.replace('NAME', names.folder).slice(0, -4));
    const text = readFileSync(join(TEMPLATE, file), 'utf8');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      text.replace(/\$(folder|name|Name)/g, (_, spelling) => names[spelling]),
    );
  }
  // Where lines break depends on the name's length. On Windows, the command is a batch file.
  const shell = process.platform === 'win32';
  execFileSync('oxfmt', [`${WIDGETS}/${names.folder}`], { cwd: root, shell });
}

/** The lines are in order, so that two new widgets seldom conflict. */
function addToIndex(folder) {
  const lines = readFileSync(INDEX, 'utf8').trimEnd().split('\n');
  const next = lines.findIndex((line) => (/'\.\/widgets\/([^/]+)/.exec(line)?.[1] ?? '') > folder);
  lines.splice(next < 0 ? lines.length : next, 0, `export * from './widgets/${folder}/index.js';`);
  writeFileSync(INDEX, `${lines.join('\n')}\n`);
}

let names;
try {
  names = namesFrom(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
writeFolder(names);
addToIndex(names.folder);
console.log(`${names.Name} is in ${WIDGETS}/${names.folder}, as a button that stays pressed.
Test it with: npm run test:widget ${names.folder}
What comes next is under "Adding a widget" in docs/development.md.`);
