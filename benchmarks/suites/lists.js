// Opening and filtering a Select and a Combobox of 10,000 options, with real keys.
import { processorClock } from '../harness/devtools.js';
import { median } from '../harness/figures.js';
import { printTable } from '../harness/print.js';
import { interleave } from '../harness/rounds.js';

const REPEATS = 3;
const TARGET = 16;
const FOCUS = { key: 'Tab' };
const OPEN = { key: 'ArrowDown', size: 10_000, active: 'São Paulo depot 5000' };
const ALL = { key: 'o', size: 10_000, active: 'Osaka depot 6' };
/** Each step's key, and what the list must then show. Every run starts with the focus elsewhere. */
const RUNS = [
  {
    widget: 'Select',
    steps: {
      focus: FOCUS,
      open: OPEN,
      typeahead: { ...OPEN, key: 'z', active: 'Zürich depot 5001' },
    },
  },
  {
    widget: 'Combobox',
    steps: {
      focus: FOCUS,
      open: OPEN,
      'filter to 10,000': ALL,
      'filter to 1,250': { ...ALL, key: 's', size: 1250 },
    },
  },
  { widget: 'Combobox', steps: { focus: FOCUS, 'open by typing': ALL } },
];

/** The times of each step, once through. Fails if the list shows something else. */
async function walk(page, time, steps) {
  const times = {};
  await page.getByRole('button', { name: 'Start' }).focus();
  for (const [name, { key, size, active }] of Object.entries(steps)) {
    times[name] = await time(async () => {
      await page.keyboard.press(key);
      const shown = await page.evaluate(() => window.shown());
      if (shown.size !== size || shown.active !== active || shown.nodes >= 100) {
        throw new Error(`After "${name}", the list shows ${JSON.stringify(shown)}.`);
      }
    });
  }
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  return times;
}

/** The first walk through the steps on a fresh page, and some later ones. */
async function visit(site, { widget, steps }) {
  const page = await site.open({ script: 'lists.ts', query: `widget=${widget}` });
  const time = await processorClock(page);
  await page.evaluate(() => window.shown());
  const first = await walk(page, time, steps);
  const later = [];
  while (later.length < REPEATS) later.push(await walk(page, time, steps));
  await page.close();
  return { first, later };
}

/** Runs the suite. A round is a fresh page. */
export async function lists(site, { rounds = 7 }) {
  const visits = await interleave(RUNS, { rounds }, (run) => visit(site, run));
  const rows = {};
  for (const [at, { widget, steps }] of RUNS.entries()) {
    const first = visits[at].map((each) => each.first);
    const later = visits[at].flatMap((each) => each.later);
    for (const name in steps) {
      const all = (walks, kind) => walks.map((times) => times[name][kind]);
      rows[`${widget}: ${name}`] = {
        'script, first': median(all(first, 'script')),
        'slowest first': Math.max(...all(first, 'script')),
        'script, later': median(all(later, 'script')),
        'layout, first': median(all(first, 'layout')),
        'layout, later': median(all(later, 'layout')),
      };
    }
  }
  const title = `Processor time from a key to the next paint, in ms (script includes painting; target: ${TARGET})`;
  printTable(`${title}, over ${rounds} fresh pages`, rows);
}
