// What ten times the usual size costs, in time and in heap.
import { heapGauge } from '../harness/devtools.js';
import { median, pluck, ratio } from '../harness/figures.js';
import { printTable } from '../harness/print.js';
import { interleave, mapValues } from '../harness/rounds.js';

const CASES = {
  list: { script: 'growth/list.ts', usual: 1000 },
  // An Element and its tag are three levels, so 160 of them come close to the limit of 512.
  nesting: { script: 'growth/nesting.ts', usual: 16 },
  form: { script: 'growth/form.ts', usual: 50 },
  DataTable: { script: 'growth/table.ts', usual: 10_000 },
  styles: { script: 'growth/styles.ts', usual: 500 },
};
/** In kB. Compiled code moves the heap by up to this much, so less gives no ratio. */
const HEAP_NOISE = 200;

/** Each step's times, and the heap that it leaves over what there was before the first. */
async function round({ page, heap, size }) {
  const names = await page.evaluate((given) => window.prepare(given), size);
  const before = await heap();
  const steps = {};
  for (const name of names) {
    const times = await page.evaluate((given) => window.step(given), name);
    steps[name] = { ...times, heap: (await heap()) - before };
  }
  await page.evaluate(() => window.finish());
  return steps;
}

async function measure(site, { script, usual }, rounds) {
  const sizes = await mapValues({ small: usual, large: usual * 10 }, async (size) => {
    const page = await site.open({ script, driver: 'growth/driver.ts' });
    const heap = await heapGauge(page);
    return { page, size, heap, fresh: await heap() };
  });
  const results = await interleave(sizes, { rounds, warmUp: 2 }, round);
  const left = await mapValues(sizes, async ({ heap, fresh }) => (await heap()) - fresh);
  await mapValues(sizes, ({ page }) => page.close());
  return { ...results, left };
}

function rowOf(small, large) {
  const both = (field) => [pluck(large, field), pluck(small, field)];
  const heap = median(pluck(small, 'heap'));
  return {
    ms: median(pluck(small, 'time')),
    'ms at 10×': median(pluck(large, 'time')),
    time: ratio(...both('time')),
    'script ms': median(pluck(small, 'script')),
    'script ms at 10×': median(pluck(large, 'script')),
    'script alone': ratio(...both('script')),
    kB: heap,
    'kB at 10×': median(pluck(large, 'heap')),
    heap: heap < HEAP_NOISE ? '' : ratio(...both('heap')),
  };
}

/** Runs the suite. */
export async function growth(site, { rounds = 9 }) {
  const rows = {};
  const ends = {};
  for (const [name, each] of Object.entries(CASES)) {
    const { small, large, left } = await measure(site, each, rounds);
    ends[name] = { kB: left.small, 'kB at 10×': left.large };
    for (const step in small[0]) {
      const title = `${name} of ${each.usual.toLocaleString('en')}: ${step}`;
      rows[title] = rowOf(pluck(small, step), pluck(large, step));
    }
  }
  printTable(
    `Time through layout, and heap retained since before the mount, over ${rounds} rounds`,
    rows,
  );
  printTable('Heap over that of the fresh page, once the last app has ended', ends);
}
