import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { sourcePaths } from '../source-aliases.js';

/** Tests import `tansy-ui/*` as users do, and get the sources. */
const sources = (root) => ({
  name: 'sources',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^tansy-ui\// }, ({ path, kind }) => {
      const [find, file] = sourcePaths.find(([pattern]) => pattern.test(path));
      return resolve(`./packages/${path.replace(find, file)}`, { kind, resolveDir: root });
    });
    // It is large, and few tests need it.
    onResolve({ filter: /^axe-core\// }, ({ path }) => ({
      path: `/tools/node_modules/${path}`,
      external: true,
    }));
  },
});

/** `virtual:samples` lists every widget's samples, or those in the folder that TANSY_WIDGET names. */
const samples = (root) => ({
  name: 'samples',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^virtual:samples$/ }, ({ path }) => ({ path, namespace: 'samples' }));
    onLoad({ filter: /./, namespace: 'samples' }, () => {
      const resolveDir = join(root, 'packages/elements/src/widgets');
      const only = process.env.TANSY_WIDGET;
      const files = (only ? [only] : readdirSync(resolveDir))
        .map((name) => `./${name}/${name}.sample.ts`)
        .filter((file) => only || existsSync(join(resolveDir, file)));
      const lines = [
        ...files.map((file, index) => `import { samples as s${index} } from '${file}';`),
        `export default [${files.map((_, index) => `s${index}`).join()}];`,
        `export const isAll = ${!only};`,
      ];
      return { contents: lines.join('\n'), resolveDir };
    });
  },
});

/** Serves each test file as one bundle, which loads far faster than its hundreds of modules. */
export function bundlePlugin(root) {
  const bundle = (path) =>
    build({
      entryPoints: [join(root, path)],
      outfile: join(root, path.replace(/\.ts$/, '.js')),
      write: false,
      bundle: true,
      sourcemap: 'inline',
      sourcesContent: false,
      format: 'esm',
      target: 'es2022',
      conditions: ['development'],
      external: ['/__web-dev-server__web-socket.js'],
      // Errors and the inspector show the names of classes.
      keepNames: true,
      tsconfig: join(root, 'tsconfig.base.json'),
      plugins: [sources(root), samples(root)],
      logLevel: 'error',
    });
  return {
    name: 'bundle',
    async serve({ path }) {
      if (!path.endsWith('.test.ts')) return undefined;
      const { outputFiles } = await bundle(path);
      return { body: outputFiles[0].text, type: 'js' };
    },
  };
}
