// Runs the Node tests, two files at a time: with --long the long ones, and with --hosts all in tests/hosts.
// What several of them need is built once, first.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './commands.js';
import { buildGallery } from './gallery.js';
import { packTansy } from './pack.js';

/** These sweep a whole site or package, drive a large page, or install other tools around it. */
const LONG = [
  'gallery/gallery-pages',
  'gallery/playground',
  'gallery/studio',
  'runtime/before-script',
  'runtime/served-examples',
  'package/bundlers',
  'package/compilers',
  'package/install',
  'hosts/next',
  'hosts/react',
  'hosts/simulated-dom',
  'hosts/tailwind',
  'package/theme-command',
  'hosts/server-example',
  'package/vite-plugin',
  'package/new-widget',
  'package/theme-guide',
  'package/own-widget',
  'package/browser-support',
].map((name) => `${name}.test.js`);

const filesIn = (folder) =>
  readdirSync(join(root, 'tests', folder)).map((name) => `${folder}/${name}`);
const hosts = filesIn('hosts').filter((name) => /\.(host|test)\.js$/.test(name));
const others = ['gallery', 'hosts', 'package', 'runtime']
  .flatMap(filesIn)
  .filter((name) => name.endsWith('.test.js') && !LONG.includes(name));
const [, , flag] = process.argv;
const files = ({ '--long': LONG, '--hosts': hosts }[flag] ?? others).map((name) => `tests/${name}`);
const [TANSY_GALLERY, TANSY_TARBALL] = await Promise.all([
  flag === '--hosts' ? undefined : buildGallery(),
  packTansy(),
]);
const { status } = spawnSync(
  process.execPath,
  ['--test', '--test-concurrency=2', '--test-reporter=spec', ...files],
  { cwd: root, stdio: 'inherit', env: { ...process.env, TANSY_GALLERY, TANSY_TARBALL } },
);
process.exitCode = status ?? 1;
