// Finds the browsers for tests and benchmarks, or gets them.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  // Without a graphics card, drawing directly costs far less than imitating one.
  '--disable-gpu',
];

function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Ubuntu's `chromium` may be a stub for a snap, and Playwright's may lack its system libraries. */
function starts(path) {
  return (
    existsSync(path) &&
    (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0)
  );
}

function chosenBy(variable) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) {
    throw new Error(`${variable} is "${chosen}", but no file is there. Correct it, or unset it.`);
  }
  return chosen;
}

const firstThatStarts = (paths) => paths.find((path) => path && starts(path));
const find = () =>
  chosenBy('CHROME_PATH') || firstThatStarts([...NAMES.map(onPath), chromium.executablePath()]);

function run(command, args, timeout) {
  console.error(`> ${command} ${args.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], env, timeout }).status === 0;
}

function download() {
  const playwright = dirname(createRequire(import.meta.url).resolve('playwright/package.json'));
  run(process.execPath, [join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium'], 300_000);
  return find();
}

/** Installs Debian's packages, if this is root, and looks again. */
function installPackages(names, look) {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return undefined;
  // Another run may be installing its own browser.
  const install = ['install', '-y', '-qq', '-o', 'DPkg::Lock::Timeout=300', ...names];
  run('apt-get', ['update', '-qq']);
  run('apt-get', install);
  return look();
}

function missing(name, ...remedies) {
  const advice = `No ${name} was found, and none could be installed. Do one of these, then try again:`;
  return new Error([advice, ...remedies].join('\n  '));
}

/** Playwright's launch options for a Chromium on this machine. Throws, with what to run, if none can be had. */
export function launchOptions() {
  const executablePath = find() ?? download() ?? installPackages(['chromium'], find);
  if (executablePath) return { executablePath, args: ARGS };
  throw missing(
    'Chromium',
    'node tools/node_modules/playwright/cli.js install --with-deps chromium',
    'sudo apt-get install chromium',
    'export CHROME_PATH=/path/to/chrome',
  );
}

/** The path of a Firefox on this machine. Throws, with what to run, if none can be had. */
export function firefoxPath() {
  const look = () =>
    chosenBy('FIREFOX_PATH') ||
    firstThatStarts([
      ...['firefox-esr', 'firefox'].map(onPath),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
    ]);
  const path = look() ?? installPackages(['firefox-esr'], look);
  if (path) return path;
  throw missing(
    'Firefox',
    'sudo apt-get install firefox-esr',
    'export FIREFOX_PATH=/path/to/firefox',
  );
}

/** The paths of WebKitGTK's driver and of `xvfb-run`. Throws, with what to run, if they cannot be had. */
export function webkitPaths() {
  const packages = ['webkit2gtk-driver', 'xvfb', 'xauth'];
  function look() {
    const [driver, xvfb, xauth] = ['WebKitWebDriver', 'xvfb-run', 'xauth'].map(onPath);
    return driver && xvfb && xauth && { driver, xvfb };
  }
  const paths = look() ?? installPackages(packages, look);
  if (paths) return paths;
  throw missing(
    'WebKitGTK',
    `sudo apt-get install ${packages.join(' ')}`,
    'on a system without apt, run this command in a Debian container',
  );
}

/** Starts a headless Chromium. */
export function launchBrowser(options) {
  return chromium.launch({ ...launchOptions(), ...options });
}
