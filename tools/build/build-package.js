// Builds `tansy-ui` in dist/ from the workspace packages. It needs only TypeScript and esbuild, so
// that an install from git is quick.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildExtras } from './build-extras.js';
import { finishStyles, loadStylesFirst } from './finish-styles.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manifest = createRequire(import.meta.url).resolve('typescript/package.json');
const tsc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc);
const compiled = mkdtempSync(join(tmpdir(), 'tansy-build-'));

/** Makes imports of sibling packages relative, so that a page can never hold two runtimes. */
function linkSiblings(code, file) {
  return code.replace(/(['"])@tansy\/(\w+)(\/internal)?\1/g, (_, quote, name, entry = '/index') => {
    const path = posix.relative(posix.dirname(file), `${name}${entry}.js`);
    return `${quote}${path.startsWith('.') ? '' : './'}${path}${quote}`;
  });
}

/** The map holds its source, so it needs only a name for it. */
function nameSource(text) {
  const map = JSON.parse(text);
  return JSON.stringify({ ...map, sources: map.sources.map((path) => posix.basename(path)) });
}

try {
  const args = [tsc, '-p', 'tsconfig.build.json', '--outDir', compiled];
  execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const path of readdirSync(compiled, { recursive: true })) {
    if (!/\.(js|ts|map)$/.test(path)) continue;
    const file = path.replaceAll(sep, '/').replace('/src/', '/');
    const text = readFileSync(join(compiled, path), 'utf8');
    const target = join(root, 'dist', file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, file.endsWith('.map') ? nameSource(text) : linkSiblings(text, file));
  }
  await buildExtras(root);
  // After tansy.js, which has every widget and is smaller with the chains that they share.
  await finishStyles(join(root, 'dist'));
  loadStylesFirst(join(root, 'dist'));
  chmodSync(join(root, 'dist/themes/cli/main.js'), 0o755);
} finally {
  rmSync(compiled, { recursive: true, force: true });
}
