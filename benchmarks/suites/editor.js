// A key press in a MarkdownEditor with a document of 500 lines.
import { processorClock } from '../harness/devtools.js';
import { median, pluck } from '../harness/figures.js';
import { printTable } from '../harness/print.js';
import { interleave, mapValues } from '../harness/rounds.js';

const TARGET = 4;
const TEXT = 'the quick brown fox jumps over the lazy dog and runs far away ';

/** The times of each key of the text, on a fresh page. Fails if the preview does not show it. */
async function typeText(site, source) {
  const page = await site.open(source);
  const time = await processorClock(page);
  await page.getByRole('textbox', { name: 'Document' }).evaluate((area) => {
    const caret = area.value.indexOf('Paragraph 25');
    area.focus();
    area.setSelectionRange(caret, caret);
  });
  const painted = () => page.evaluate(() => window.painted());
  await painted();
  const keys = [];
  for (const key of TEXT) keys.push(await time(() => page.keyboard.type(key).then(painted)));
  await page.locator('p', { hasText: `${TEXT}Paragraph 25` }).waitFor();
  await page.close();
  const script = pluck(keys, 'script');
  return {
    'script, first key': script[0],
    'script, median key': median(script),
    'script, slowest key': Math.max(...script),
    'layout, median key': median(pluck(keys, 'layout')),
  };
}

/** Runs the suite. A round is a fresh page. */
export async function editor(site, { rounds = 3 }) {
  const sources = { MarkdownEditor: { script: 'editor.ts' } };
  const results = await interleave(sources, { rounds }, (source) => typeText(site, source));
  const medians = (pages) => mapValues(pages[0], (_, field) => median(pluck(pages, field)));
  printTable(
    `Processor time of a key press, in ms (script includes painting; target: ${TARGET}), over ${rounds} fresh pages`,
    await mapValues(results, medians),
  );
}
