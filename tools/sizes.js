// Measures a production bundle of each entry point and widget. Run, it writes api/sizes.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import { build, transformWithOxc } from 'vite';
import { sourceAliases } from './source-aliases.js';

const path = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const read = (file) => readFileSync(path(file), 'utf8');

async function pages() {
  const { entries, widgets } = JSON.parse(read('api/api.json'));
  const [, counter] = /```ts\n([^]*?)```/.exec(read('README.md'));
  const whole = ({ name }) => [name, `import * as all from '${name}'; globalThis.all = all;`];
  const alone = ({ name }) => [
    name,
    `import { start } from 'tansy-ui/core';
    import { ${name} } from 'tansy-ui/elements';
    start(${name}, '#app', { props: { label: 'Amount' } });`,
  ];
  return [
    ['counter', (await transformWithOxc(counter, 'counter.ts', { tsconfig: false })).code],
    ...entries.map(whole),
    ...widgets.map(alone),
    ['toast', `import { toast } from 'tansy-ui/elements'; toast('Saved');`],
  ];
}

async function bundle(source) {
  const page = {
    name: 'page',
    resolveId: (id) => (id === 'page' ? '\0page' : null),
    load: (id) => (id === '\0page' ? source : null),
  };
  const { output } = await build({
    root: path('tools'),
    configFile: false,
    logLevel: 'error',
    plugins: [page],
    resolve: { alias: sourceAliases },
    build: { write: false, modulePreload: false, rolldownOptions: { input: 'page' } },
  });
  return output.map(({ code }) => code ?? '').join('');
}

/** The README's counter, each entry point whole, and each widget alone: its code and brotli size. */
export async function measureBundles() {
  const compressing = [];
  for (const [name, source] of await pages()) {
    const code = await bundle(source);
    compressing.push(
      promisify(brotliCompress)(code).then(({ length }) => ({ name, code, bytes: length })),
    );
  }
  return Promise.all(compressing);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const sizes = (await measureBundles()).map(({ name, bytes }) => [name, bytes]);
  writeFileSync(path('api/sizes.json'), `${JSON.stringify(Object.fromEntries(sizes), null, 2)}\n`);
}
