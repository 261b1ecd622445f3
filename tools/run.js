// Runs one of package.json's tasks, after installing the workspace if it is missing or stale.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@12.30.1';
const root = fileURLToPath(new URL('..', import.meta.url));
// The root's come first, since the older compilers in tools are also named tsc.
const bins = ['node_modules/.bin', 'tools/node_modules/.bin'].map((folder) => join(root, folder));
const env = { ...process.env, PATH: [...bins, process.env.PATH].join(delimiter) };

function run(command, ...args) {
  // On Windows, the commands that packages install are batch files.
  const shell = process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio: 'inherit', shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs another task beside this one. Its output shows at once if `isLive`, and is otherwise given at its end. */
function begin(task, isLive) {
  const stdio = isLive ? 'inherit' : ['ignore', 'pipe', 'pipe'];
  const child = spawn(process.execPath, [fileURLToPath(import.meta.url), task], { stdio });
  const chunks = [];
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (data) => chunks.push(data));
  return new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, output: Buffer.concat(chunks) })),
  );
}

/** The benchmarks' peers are large, so they come only with `all`. */
function install(all) {
  const stamp = join(root, 'node_modules/.lockfile-hash');
  const [settings, lockfile] = ['pnpm-workspace.yaml', 'pnpm-lock.yaml'].map((name) =>
    createHash('sha256')
      .update(readFileSync(join(root, name)))
      .digest('hex'),
  );
  const hash = `${settings} ${lockfile}`;
  const wanted = all ? `${hash} all` : hash;
  const installed = existsSync(stamp) && bins.every(existsSync) ? readFileSync(stamp, 'utf8') : '';
  if (installed.startsWith(wanted)) return;
  // pnpm refuses a folder that was installed with other settings.
  if (installed && !installed.startsWith(settings)) {
    rmSync(join(root, 'node_modules'), { recursive: true });
  }
  run(
    'npx',
    '--yes',
    PNPM,
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirm-modules-purge=false',
    ...(all ? [] : ['--filter=!@tansy/benchmarks']),
  );
  writeFileSync(stamp, wanted);
}

function browserTests(browser, files) {
  env.TANSY_BROWSER = browser;
  // The runner would take every file in a folder for a test, and go through its node_modules.
  const tests = files.map((file) =>
    statSync(join(root, file), { throwIfNoEntry: false })?.isDirectory()
      ? join(file, existsSync(join(root, file, 'src')) ? 'src' : '', '**/*.test.ts')
      : file,
  );
  run('wtr', '--config', 'tools/test-runner/config.js', ...tests);
}

/** Runs the tests in one widget's folder, and the suites for every widget on its samples alone. */
function widgetTests(name) {
  const folder = `packages/elements/src/widgets/${name}`;
  if (!existsSync(join(root, folder, `${name}.sample.ts`))) {
    console.error(
      `There is no ${folder}/${name}.sample.ts. Give a widget's folder, as in: npm run test:widget -- spin-entry`,
    );
    process.exit(1);
  }
  env.TANSY_WIDGET = name;
  const everyWidget = [
    'packages/elements/src/testing/!(faults).test.ts',
    'packages/core/src/define/every-widget.test.ts',
  ];
  browserTests('Chromium', [`${folder}/*.test.ts`, ...everyWidget]);
  tasks['test:node']('tests/runtime/served-widgets.test.js');
}

const tasks = {
  start: (...args) => run('vite', 'apps/gallery', ...args),
  build: (...args) => run('vite', 'build', 'apps/gallery', ...args),
  // The example is a user's project, so it needs the built package.
  example(...args) {
    run('node', 'tools/build/build-package.js');
    run('vite', 'apps/server-example', ...args);
  },
  'test:browser': (...files) => browserTests('Chromium', files),
  'test:firefox': (...files) => browserTests('Firefox', files),
  'test:webkit': (...files) => browserTests('WebKit', files),
  'test:widget': widgetTests,
  'test:node': (...files) =>
    files.length
      ? run('node', '--test', '--test-concurrency=1', '--test-reporter=spec', ...files)
      : run('node', 'tests/support/run-all.js'),
  'test:long': () => run('node', 'tests/support/run-all.js', '--long'),
  'test:hosts': () => run('node', 'tests/support/run-all.js', '--hosts'),
  async test() {
    run('node', 'tools/generate-tags.js', '--check');
    run('node', 'tools/api/generate.js', '--check');
    run('tsc', '-p', 'tests/types');
    // The browser's tests mostly wait for it, so the others fill that time.
    const ends = await Promise.all([begin('test:browser', true), begin('test:node', false)]);
    process.stdout.write(ends[1].output);
    process.exitCode = ends.some(({ status }) => status !== 0) ? 1 : 0;
  },
  bench: (...args) => run('node', 'benchmarks/run.js', ...args),
  lint(...args) {
    run('oxlint', '--type-aware', '--deny-warnings', ...args);
    run('knip', '--no-progress', '--no-config-hints');
  },
  format: (...files) => run('oxfmt', ...files),
  'format:check': () => run('oxfmt', '--check'),
  typecheck: () => run('tsc', '-p', '.'),
  generate(...args) {
    run('node', 'tools/generate-tags.js');
    run('node', 'tools/api/generate.js', ...args);
    run('node', 'tools/sizes.js');
  },
  'new:widget'(...args) {
    run('node', 'tools/new-widget/main.js', ...args);
    tasks.generate();
  },
};

const [major, minor] = process.versions.node.split('.').map(Number);
const [name, ...args] = process.argv.slice(2);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`This is Node ${process.versions.node}. Tansy's tools need 20.19 or later.`);
  process.exit(1);
}
if (!Object.hasOwn(tasks, name)) {
  console.error(`There is no task "${name}". The tasks are: ${Object.keys(tasks).join(', ')}.`);
  process.exit(1);
}
install(['bench', 'lint', 'typecheck'].includes(name));
await tasks[name](...args);
