// npm run bench -- [suite…] [--rounds N] [--frames N] [--only PATTERN] [--bundler NAME]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { BUNDLERS } from './harness/build.js';
import { withSite } from './harness/site.js';
import { editor } from './suites/editor.js';
import { growth } from './suites/growth.js';
import { keyed } from './suites/keyed.js';
import { lists } from './suites/lists.js';
import { message } from './suites/message.js';
import { mount } from './suites/mount.js';
import { hydration, server } from './suites/server.js';
import { size } from './suites/size.js';
import { table } from './suites/table.js';

const SUITES = { keyed, mount, size, message, growth, lists, table, editor, server, hydration };
const USAGE = `Usage: npm run bench -- [suite…] [--rounds N] [--frames N] [--only PATTERN] [--bundler NAME]
The suites are: ${Object.keys(SUITES).join(', ')}. The bundlers are: ${Object.keys(BUNDLERS).join(', ')}.
--frames adds rounds of whole frames to keyed. --only leaves out the kits whose names do not match.`;

function count(name, text, least) {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${name} is "${text}". Give a whole number, ${least} or more.`);
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        rounds: { type: 'string' },
        frames: { type: 'string' },
        only: { type: 'string' },
        bundler: { type: 'string' },
      },
    });
    const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
    if (unknown !== undefined) throw new Error(`There is no suite "${unknown}".`);
    const { only, bundler } = values;
    if (bundler && !Object.hasOwn(BUNDLERS, bundler))
      throw new Error(`There is no bundler "${bundler}".`);
    return {
      only: only && new RegExp(only),
      bundlers: bundler && [bundler],
      names: positionals.length ? positionals : Object.keys(SUITES),
      rounds: count('rounds', values.rounds, 1),
      frames: count('frames', values.frames, 0),
    };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(1);
  }
}

const { names, ...options } = readArguments();
await withSite(async (site) => {
  console.log(`Chromium ${site.browserVersion}, ${cpus().length} × ${cpus()[0].model}`);
  console.log(
    'A figure is a median of rounds. A ratio is taken in each round, and has its quartiles.',
  );
  for (const name of names) {
    console.log(`\n# ${name}`);
    const started = performance.now();
    const errors = [];
    // One that fails does not stop the others.
    await SUITES[name](site, options).catch((error) => errors.push(error));
    errors.push(...(await site.closePages()));
    for (const error of errors) console.error(`${name} failed:`, error);
    if (errors.length) process.exitCode = 1;
    console.log(`\n${name} took ${Math.round((performance.now() - started) / 1000)} s.`);
  }
});
