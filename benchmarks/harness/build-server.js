// A production build of a module for Node, with each kit's own compiler.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformFileAsync } from '@babel/core';
import solidPreset from 'babel-preset-solid';
import * as esbuild from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

const sources = fileURLToPath(new URL('../src/server', import.meta.url));
const repository = join(sources, '../../..');

const compilers = {
  name: 'compilers',
  setup({ onLoad, onResolve, resolve }) {
    onResolve({ filter: /^tansy-ui\// }, ({ path, kind, resolveDir }) =>
      resolveDir === repository ? undefined : resolve(path, { kind, resolveDir: repository }),
    );
    onLoad({ filter: /solid\.jsx$/ }, async ({ path }) => {
      const presets = [[solidPreset, { generate: 'ssr', hydratable: true }]];
      return { contents: (await transformFileAsync(path, { presets })).code };
    });
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { generate: 'server', filename: path }).js.code,
    }));
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'), { filename: path });
      const options = { inlineTemplate: true, isProd: true, templateOptions: { ssr: true } };
      return { contents: compileScript(descriptor, { id: path, ...options }).content };
    });
  },
};

/** Bundles `code`, whose imports are from src/server, to `outfile`. */
export async function buildForNode(code, outfile, jsxImportSource = 'react') {
  await esbuild.build({
    stdin: { contents: code, resolveDir: sources },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    conditions: ['production'],
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    jsxImportSource,
    // The repository's own settings would lead to the sources.
    tsconfigRaw: { compilerOptions: { target: 'es2022' } },
    plugins: [compilers],
  });
}
