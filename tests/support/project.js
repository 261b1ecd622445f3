import {
  cpSync,
  existsSync,
  readdirSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { bin, root, run, temporaryFolder, writeFiles } from './commands.js';

/** A Git repository whose one commit holds the checkout's files as they are on disk. */
export async function snapshotRepository() {
  const folder = temporaryFolder();
  const listed = await run(root, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', ...settings.flatMap((each) => ['-c', each]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '-m', 'Snapshot');
  return folder;
}

/** A page that runs the module `script`, with an empty element for each of `ids`. */
export const pageFor = (script, ids = ['app']) => `<!doctype html>
<html lang="en">
  <title>Project</title>
  <link rel="icon" href="/icon.svg" />
  ${ids.map((id) => `<div id="${id}"></div>`).join('')}
  <script type="module" src="${script}"></script>
</html>
`;

/** An empty Vite project with strict types, whose only dependency is installed from `source`. */
export async function projectWith(source) {
  const folder = temporaryFolder();
  writeFiles(folder, {
    'package.json': { name: 'project', private: true, type: 'module' },
    'public/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'tsconfig.json': {
      compilerOptions: {
        target: 'es2022',
        lib: ['es2022', 'dom'],
        module: 'esnext',
        moduleResolution: 'bundler',
        types: [],
        strict: true,
        skipLibCheck: false,
        verbatimModuleSyntax: true,
        erasableSyntaxOnly: true,
        noEmit: true,
      },
      include: ['src'],
    },
  });
  await run(folder, 'npm', 'install', source);
  return folder;
}

/** Links packages of the workspace's tools into a project, as if it had installed them. */
export function lendTools(project, ...names) {
  for (const name of names) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, 'tools/node_modules', name)), link, 'junction');
  }
}

let bundles = 0;

/** Builds the module `source` inside a project, and gives all the script that a page would load. */
export async function bundle(project, source, { development = false } = {}) {
  const folder = join(project, `bundle-${++bundles}`);
  const config = {
    build: { modulePreload: false },
    resolve: development ? { conditions: ['browser', 'development'] } : {},
  };
  writeFiles(folder, {
    'index.html': pageFor('./main.ts'),
    'main.ts': source,
    'vite.config.js': `export default ${JSON.stringify(config)};`,
  });
  await run(folder, bin('vite'), 'build');
  const assets = join(folder, 'dist/assets');
  const code = readdirSync(assets)
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join('\n');
  return { code, brotli: brotliCompressSync(code).length };
}
