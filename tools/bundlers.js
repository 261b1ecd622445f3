// Bundles a page in a project that has `tansy-ui` installed, with each bundler set up as its docs say.
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';

const vite = fileURLToPath(new URL('node_modules/vite/bin/vite.js', import.meta.url));

/** Each writes the bundle of a folder's main.js under its dist. */
const bundlers = {
  esbuild: (folder, mode) =>
    build({
      absWorkingDir: folder,
      entryPoints: ['main.js'],
      outdir: 'dist',
      bundle: true,
      format: 'esm',
      ...(mode === 'production' ? { minify: true } : { conditions: ['development'] }),
    }),

  // In a process of its own, since it takes its conditions from NODE_ENV.
  Vite(folder, mode) {
    writeFileSync(join(folder, 'index.html'), '<script type="module" src="./main.js"></script>');
    const env = { ...process.env, NODE_ENV: mode };
    return promisify(execFile)(process.execPath, [vite, 'build'], { cwd: folder, env });
  },

  async webpack(folder, mode) {
    const { default: webpack } = await import('webpack');
    const output = { path: join(folder, 'dist') };
    const stats = await promisify(webpack)({ context: folder, entry: './main.js', mode, output });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
};

/** The bundlers' names. */
export const BUNDLERS = Object.keys(bundlers);

/** All the script that a page would load for the JavaScript module `source`. */
export async function bundleWith(bundler, project, source, mode = 'production') {
  const folder = mkdtempSync(join(project, 'page-'));
  writeFileSync(join(folder, 'main.js'), source);
  await bundlers[bundler](folder, mode);
  return readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(folder, 'dist', file), 'utf8'))
    .join('');
}
