// Scrolling a DataTable: the time of a step, and the heap against the number of rows.
import { heapGauge, processorClock } from '../harness/devtools.js';
import { median, pluck } from '../harness/figures.js';
import { printTable } from '../harness/print.js';
import { interleave, mapValues } from '../harness/rounds.js';

const TARGET = 8;
const COUNTS = { '1,000 rows': 1000, '10,000 rows': 10_000, '100,000 rows': 100_000 };
/** In pixels. A jump replaces every row. */
const STEPS = { wheel: 120, jump: 7001 };

/** Runs in the page. Scrolls once, waits until that is drawn, and counts the rows. */
async function step(distance) {
  const grid = document.querySelector('[role=grid]');
  grid.scrollTop = (grid.scrollTop + distance) % (grid.scrollHeight - grid.clientHeight);
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  const { left, bottom } = grid.getBoundingClientRect();
  if (!document.elementFromPoint(left + 60, bottom - 30).closest('[aria-selected]')) {
    throw new Error('The table shows no row at its lower edge.');
  }
  return grid.querySelectorAll('[role=row]').length;
}

async function openTable(site, count) {
  const page = await site.open({ script: 'table.ts' });
  const heap = await heapGauge(page);
  const bare = await heap();
  await page.evaluate((length) => window.makeRows(length), count);
  const withData = await heap();
  await page.evaluate(() => window.showTable());
  const added = async () => (await heap()) - withData;
  const memory = { data: withData - bare, table: await added() };
  return { page, time: await processorClock(page), added, memory };
}

async function scroll({ page, time }, distance) {
  let nodes;
  const times = await time(async () => (nodes = await page.evaluate(step, distance)));
  return { ...times, nodes };
}

/** Runs the suite. A round is one scroll step. */
export async function table(site, { rounds = 60 }) {
  const tables = await mapValues(COUNTS, (count) => openTable(site, count));
  const rows = {};
  for (const [kind, distance] of Object.entries(STEPS)) {
    const results = await interleave(tables, { rounds }, (each) => scroll(each, distance));
    for (const [name, steps] of Object.entries(results)) {
      rows[`${kind}, ${name}`] = {
        script: median(pluck(steps, 'script')),
        layout: median(pluck(steps, 'layout')),
        'most row nodes': Math.max(...pluck(steps, 'nodes')),
      };
    }
  }
  printTable(
    `Processor time of a scroll step, in ms (script includes painting; target: ${TARGET})`,
    rows,
  );
  printTable(
    'Heap in kB: the data, then what the table adds to it',
    await mapValues(tables, async ({ memory, added }) => ({
      ...memory,
      'after scrolling': await added(),
    })),
  );
}
