// Measures production bundles of the built package. Run, it builds that and writes api/sizes.json.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import { transformSync } from 'esbuild';
import { BUNDLERS, bundleWith } from './bundlers.js';

const path = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const read = (file) => readFileSync(path(file), 'utf8');

const pageWith = (names) => `import { start } from 'tansy-ui/core';
  import { ${names} } from 'tansy-ui/elements';
  for (const Widget of [${names}]) start(Widget, '#app', { props: { label: 'Amount' } });`;

/** The pages that every bundler is measured on, by name. The counter is the README's. */
export function typicalPages() {
  const [, source] = /```ts\n([^]*?)```/.exec(read('README.md'));
  const counter = transformSync(source, { loader: 'ts' }).code;
  return {
    counter,
    'counter without css': counter.replace(/\.style\(.*\)/, ''),
    SpinEntry: pageWith('SpinEntry'),
    'eleven widgets': pageWith(
      'Button, Entry, SpinEntry, Select, Checkbox, Switch, Slider, Tabs, Dialog, Menu, Tooltip',
    ),
  };
}

const NEED_A_PEER = /^tansy-ui\/(vite|react)$/;

/** Those, each entry point whole (but the plug-in, which needs Node) and each widget alone. */
export function allPages() {
  const { entries, widgets } = JSON.parse(read('api/api.json'));
  const whole = ({ name }) => [name, `import * as all from '${name}'; globalThis.all = all;`];
  return {
    ...typicalPages(),
    ...Object.fromEntries(entries.filter(({ name }) => !NEED_A_PEER.test(name)).map(whole)),
    ...Object.fromEntries(widgets.map(({ name }) => [name, pageWith(name)])),
    toast: `import { toast } from 'tansy-ui/elements'; toast('Saved');`,
  };
}

/** Each page's code, its size with brotli, and its name in api/sizes.json. */
export async function measureBundles(bundler, project, pages) {
  const compressing = [];
  for (const [page, source] of Object.entries(pages)) {
    const name = bundler === 'esbuild' ? page : `${page}, by ${bundler}`;
    const code = await bundleWith(bundler, project, source);
    compressing.push(
      promisify(brotliCompress)(code).then(({ length }) => ({ name, code, bytes: length })),
    );
  }
  return Promise.all(compressing);
}

/** Builds the package and puts it in a project, out of reach of the workspace's settings. */
function install(project) {
  execFileSync(process.execPath, [path('tools/build/build-package.js')], { stdio: 'inherit' });
  for (const file of ['package.json', 'dist'])
    cpSync(path(file), join(project, 'node_modules/tansy-ui', file), { recursive: true });
  for (const name of Object.keys(JSON.parse(read('package.json')).dependencies)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(path(`node_modules/${name}`)), link, 'junction');
  }
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const project = mkdtempSync(join(tmpdir(), 'tansy-sizes-'));
  try {
    install(project);
    const sizes = {};
    for (const bundler of BUNDLERS) {
      const pages = bundler === 'esbuild' ? allPages() : typicalPages();
      for (const { name, bytes } of await measureBundles(bundler, project, pages))
        sizes[name] = bytes;
    }
    writeFileSync(path('api/sizes.json'), `${JSON.stringify(sizes, null, 2)}\n`);
  } finally {
    rmSync(project, { recursive: true });
  }
}
