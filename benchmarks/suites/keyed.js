// The nine keyed-table operations of js-framework-benchmark.
import { BUNDLERS } from '../harness/build.js';
import { geometricMeans, median, pluck, ratio } from '../harness/figures.js';
import { printTable } from '../harness/print.js';
import { interleave, mapValues } from '../harness/rounds.js';

const KITS = {
  'lit-html': { script: 'keyed/lit.ts' },
  Tansy: { script: 'keyed/tansy.ts' },
  'Tansy + watch': { script: 'keyed/tansy.ts', query: 'way=watch' },
  'Tansy + atoms': { script: 'keyed/tansy-atoms.ts' },
  'Tansy + memo': { script: 'keyed/tansy.ts', query: 'way=memo' },
  'lit-html + guard': { script: 'keyed/lit.ts', query: 'way=guard' },
  Solid: { script: 'keyed/solid.jsx' },
  React: { script: 'keyed/react.jsx' },
  'plain DOM': { script: 'keyed/dom.ts' },
};
const BASES = ['lit-html', 'Solid'];
/** What to click first, and then the click that is timed. */
const OPERATIONS = {
  'create 1,000': ['#clear', '#run'],
  replace: ['#run', '#run'],
  'update every tenth': ['#run', '#update'],
  select: ['#run', 'tr:nth-of-type(2) td:nth-of-type(2) a'],
  swap: ['#run', '#swaprows'],
  remove: ['#run', 'tr:nth-of-type(4) td:nth-of-type(3) a'],
  append: ['#run', '#add'],
  clear: ['#run', '#clear'],
  'create 10,000': ['#clear', '#runlots'],
};

/** Each kit's times for one operation. Fails if the kits show different tables in any round. */
async function time(kits, operation, plan, measure) {
  const results = await interleave(kits, plan, (kit) => measure(kit, OPERATIONS[operation]));
  return mapValues(results, (rounds, kit) => {
    if (rounds.some(({ shown }, round) => shown !== results['lit-html'][round].shown)) {
      throw new Error(`${kit} and lit-html show different tables after "${operation}".`);
    }
    return pluck(rounds, 'time');
  });
}

async function report(title, kits, plan, measure) {
  const times = await mapValues(OPERATIONS, (_, operation) => time(kits, operation, plan, measure));
  printTable(
    `${title}, in ms, over ${plan.rounds} rounds`,
    await mapValues(times, (samples) => mapValues(samples, median)),
  );
  const mean = (kit) => geometricMeans(pluck(Object.values(times), kit));
  const ratios = (_, kit) =>
    Object.fromEntries(
      BASES.filter((base) => base in kits).map((base) => [
        `to ${base}`,
        kit === base ? '' : ratio(mean(kit), mean(base)),
      ]),
    );
  printTable(`${title}: the geometric mean of the nine`, await mapValues(kits, ratios));
}

const onPage = (page, clicks, wholeFrame = false) =>
  page.evaluate((given) => window.measure(...given), [...clicks, wholeFrame]);

/**
 * Runs the suite. A fresh page is loaded for one click, so the engine has yet to optimise its code. A warm
 * one does every round. Rounds of whole frames are slow, and so are fresh pages.
 */
export async function keyed(
  site,
  { rounds = 15, frames = 0, only, bundlers = Object.keys(BUNDLERS) },
) {
  const chosen = Object.entries(KITS).filter(
    ([name]) => !only || name === 'lit-html' || only.test(name),
  );
  for (const bundler of bundlers) {
    const open = (kit) => site.open({ ...kit, bundler, driver: 'keyed/driver.ts' });
    const kits = Object.fromEntries(chosen);
    await report(
      `${bundler}, fresh pages`,
      kits,
      { rounds: Math.ceil(rounds / 2) },
      async (kit, clicks) => {
        const page = await open(kit);
        const result = await onPage(page, clicks);
        await page.context().close();
        return result;
      },
    );
    const pages = await mapValues(kits, open);
    await report(`${bundler}, warm pages`, pages, { rounds, warmUp: 3 }, onPage);
    const whole = (page, clicks) => onPage(page, clicks, true);
    if (frames) await report(`${bundler}, whole frames`, pages, { rounds: frames }, whole);
    await mapValues(pages, (page) => page.context().close());
  }
}
