// A production build of one page. Each is built alone, so it holds nothing of another kit.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformFileAsync } from '@babel/core';
import solidPreset from 'babel-preset-solid';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import solid from 'vite-plugin-solid';

const root = fileURLToPath(new URL('..', import.meta.url));
const repository = join(root, '..');
const specifier = (file) => JSON.stringify(join(root, 'src', file));
// Pages get the built package, as users' pages do.
const TANSY = /^tansy-ui\/(.+)/;
const BUILT = join(repository, 'dist/$1/index.js');

/** Builds `tansy-ui`. */
export function buildPackage() {
  execFileSync(process.execPath, ['tools/build/build-package.js'], { cwd: repository });
}

function entryOf({ script, driver }) {
  if (!driver) return `import ${specifier(script)};`;
  return `import { drive } from ${specifier(driver)};
    import { show } from ${specifier(script)};
    drive(show);`;
}

async function byVite(page, outDir) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === '/entry' ? '\0entry' : undefined),
    load: (id) => (id === '\0entry' ? entryOf(page) : undefined),
  };
  await vite.build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    // Any other JSX is React's, which Vite compiles itself.
    plugins: [entry, page.script.endsWith('solid.jsx') && solid()],
    resolve: { alias: [{ find: TANSY, replacement: BUILT }] },
    build: { outDir, modulePreload: false, reportCompressedSize: false },
  });
}

const kits = {
  name: 'kits',
  setup({ onLoad, onResolve, resolve }) {
    onResolve({ filter: TANSY }, ({ path, kind }) =>
      resolve(path.replace(TANSY, BUILT), { kind, resolveDir: root }),
    );
    onLoad({ filter: /solid\.jsx$/ }, async ({ path }) => ({
      contents: (await transformFileAsync(path, { presets: [solidPreset] })).code,
    }));
  },
};

async function byEsbuild(page, outDir) {
  const { metafile } = await esbuild.build({
    stdin: { contents: entryOf(page), resolveDir: root },
    outfile: join(outDir, 'page.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    metafile: true,
    // The repository's own settings would lead to the sources.
    tsconfigRaw: { compilerOptions: { target: 'es2022' } },
    plugins: [kits],
  });
  const hasStyles = Object.keys(metafile.outputs).some((file) => file.endsWith('.css'));
  const html = readFileSync(join(root, 'index.html'), 'utf8').replace('/entry', './page.js');
  const styles = hasStyles ? '<link rel="stylesheet" href="./page.css" />' : '';
  writeFileSync(join(outDir, 'index.html'), html.replace('<div', `${styles}<div`));
}

/** The bundlers, by name. */
export const BUNDLERS = { esbuild: byEsbuild, Vite: byVite };

/**
 * Builds a page that runs `script`, a path under src/. If the page has a `driver`, that module's
 * `drive` gets the script's `show`, so that one driver serves several kits.
 */
export function buildPage({ bundler = 'esbuild', ...page }, outDir) {
  return BUNDLERS[bundler](page, outDir);
}
