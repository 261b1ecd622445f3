// Runs the Node tests, or with --long the long ones, two files at a time. What several of them need is built once, first.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './commands.js';
import { buildGallery } from './gallery.js';
import { packTansy } from './pack.js';

/** These sweep a whole site or package, or install other tools around it. */
const LONG = [
  'gallery/gallery-pages',
  'runtime/served-examples',
  'package/bundlers',
  'package/compilers',
  'package/install',
  'hosts/frameworks',
  'hosts/tailwind',
  'hosts/server-example',
  'package/vite-plugin',
  'package/new-widget',
  'package/theme-guide',
  'package/own-widget',
  'package/browser-support',
].map((name) => `${name}.test.js`);

const [TANSY_GALLERY, TANSY_TARBALL] = await Promise.all([buildGallery(), packTansy()]);
const others = ['gallery', 'hosts', 'package', 'runtime']
  .flatMap((folder) => readdirSync(join(root, 'tests', folder)).map((name) => `${folder}/${name}`))
  .filter((name) => name.endsWith('.test.js') && !LONG.includes(name));
const files = (process.argv.includes('--long') ? LONG : others).map((name) => `tests/${name}`);
const { status } = spawnSync(
  process.execPath,
  ['--test', '--test-concurrency=2', '--test-reporter=spec', ...files],
  { cwd: root, stdio: 'inherit', env: { ...process.env, TANSY_GALLERY, TANSY_TARBALL } },
);
process.exitCode = status ?? 1;
