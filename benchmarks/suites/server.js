// Rendering a page to text in Node, and hydrating it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildForNode } from '../harness/build-server.js';
import { median, pluck, ratio } from '../harness/figures.js';
import { printTable } from '../harness/print.js';
import { interleave, mapValues } from '../harness/rounds.js';

const KITS = {
  Tansy: 'tansy.ts',
  React: 'react.jsx',
  Preact: 'preact.jsx',
  Vue: 'vue.js',
  Svelte: 'svelte.js',
  Solid: 'solid.jsx',
};
const PAGES = {
  '100 rows': { count: 100, likes: false },
  '100 rows, each with a component': { count: 100, likes: true },
};
const ROUND_MS = 500;

/** A page's tags and words, which every kit must agree on. */
function outlineOf(page) {
  return page
    .replace(/<script[^]*|<!--.*?-->/g, '')
    .replace(/<(\/?\w+)[^>]*>/g, '<$1>')
    .replace(/\s/g, '');
}

async function startWorker(file, folder) {
  const bundle = join(folder, `${file}.cjs`);
  const code = `import { render } from './${file}'; import { work } from './worker.js'; work(render);`;
  await buildForNode(code, bundle, file === 'preact.jsx' ? 'preact' : 'react');
  const worker = fork(bundle);
  // So that a wait for its answer fails.
  return worker.on(
    'exit',
    (status) => status && worker.emit('error', new Error(`${file} failed.`)),
  );
}

/** Pages a second, in a Node process for each kit. */
export async function server({ folder }, { rounds = 11, only }) {
  const chosen = Object.entries(KITS).filter(
    ([name]) => name === 'Tansy' || !only || only.test(name),
  );
  const workers = await mapValues(Object.fromEntries(chosen), (file) => startWorker(file, folder));
  try {
    for (const [title, page] of Object.entries(PAGES)) {
      const results = await interleave(workers, { rounds, warmUp: 3 }, async (worker) => {
        worker.send({ ...page, ms: ROUND_MS });
        return (await once(worker, 'message'))[0];
      });
      const table = await mapValues(results, (sample, kit) => {
        if (outlineOf(sample[0].page) !== outlineOf(results.Tansy[0].page))
          throw new Error(`${kit} rendered another page than Tansy.`);
        const rates = pluck(sample, 'rate');
        return {
          'Pages a second': median(rates),
          'Tansy to it': kit === 'Tansy' ? '' : ratio(pluck(results.Tansy, 'rate'), rates),
        };
      });
      printTable(`${title}, in Node ${process.versions.node}, over ${rounds} rounds`, table);
    }
  } finally {
    for (const worker of Object.values(workers)) worker.kill();
  }
}

/** Hydration beside a fresh render. A round is a fresh page, whose script has loaded before the clock starts. */
export async function hydration(site, { rounds = 11 }) {
  const bundle = join(site.folder, 'hydration.cjs');
  await buildForNode(
    "export * from './hydration-apps.js'; export * from 'tansy-ui/server';",
    bundle,
  );
  const { APPS, renderToString } = createRequire(import.meta.url)(bundle);
  const table = await mapValues(APPS, async ([App, props], name) => {
    const served = await renderToString(App, { props, locale: 'en' });
    const results = await interleave({ fresh: undefined, served }, { rounds }, async (given) => {
      const page = await site.open({ script: 'server/hydration.ts' });
      await page.evaluate((sent) => window.prepare(sent), given);
      // Its first paint would share the cores with the script.
      await site.quiet();
      const result = await page.evaluate((app) => window.measure(app), name);
      await page.close();
      return result;
    });
    const [[fresh], [hydrated]] = [results.fresh, results.served];
    if (hydrated.lost || hydrated.elements !== fresh.elements)
      throw new Error(
        `${name}: hydration lost ${hydrated.lost} nodes, and left ${hydrated.elements} of ${fresh.elements}.`,
      );
    const both = (field) => [pluck(results.served, field), pluck(results.fresh, field)];
    return {
      'Fresh, ms': median(both('script')[1]),
      'Hydrated, ms': median(both('script')[0]),
      Script: ratio(...both('script')),
      'Through layout': ratio(...both('total')),
    };
  });
  printTable(`Hydration to a fresh render, over ${rounds} fresh pages`, table);
}
