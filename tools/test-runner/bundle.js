import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { sourcePaths } from '../source-aliases.js';

/** Tests import `tansy-ui/*` as users do, and get the sources. */
export const sources = (root) => ({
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

/** The module `virtual:<name>`. `write` gives its lines from the widgets' folders, or the one that TANSY_WIDGET names. */
export const perWidget = (root, name, write) => ({
  name,
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^virtual:${name}$`) }, ({ path }) => ({
      path,
      namespace: name,
    }));
    onLoad({ filter: /./, namespace: name }, () => {
      const resolveDir = join(root, 'packages/elements/src/widgets');
      const only = process.env.TANSY_WIDGET;
      const lines = write(only ? [only] : readdirSync(resolveDir), resolveDir, !only);
      return { contents: lines.join('\n'), resolveDir };
    });
  },
});

/** `virtual:samples` lists the widgets' samples. */
export const samples = (root) =>
  perWidget(root, 'samples', (names, folder, isAll) => {
    const files = names
      .map((name) => `./${name}/${name}.sample.ts`)
      .filter((file) => !isAll || existsSync(join(folder, file)));
    return [
      ...files.map((file, index) => `import { samples as s${index} } from '${file}';`),
      `export default [${files.map((_, index) => `s${index}`).join()}];`,
      `export const isAll = ${isAll};`,
    ];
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
