// Gives tailwind.test.js what it shows. It copies the widgets' samples into ./elements.
import * as core from 'tansy-ui/core';
import * as ui from 'tansy-ui/elements';
import * as markup from 'tansy-ui/html';
import * as themes from 'tansy-ui/themes';
import { perform } from './elements/testing/steps.ts';

const found = import.meta.glob('./elements/widgets/*/*.sample.ts', { eager: true });
const samples = Object.assign({}, ...Object.values(found).map((each) => each.samples));
// A reset aims at the tags of prose, of which the sample has few.
samples.Markdown.props.source = [
  ...[1, 2, 3, 4, 5, 6].map((level) => `${'#'.repeat(level)} Heading`),
  '**Bold**, *italic*, ~~gone~~, `code`, a [link](/) and ![a picture](/icon.svg) in a line',
  '- One\n  - Inner\n- [x] Done',
  '1. First\n2. Second',
  '> Quoted',
  '---',
  '```\ncode\n```',
  '| A | B |\n| - | - |\n| 1 | 2 |',
].join('\n\n');
const all = (selector) => [...document.body.querySelectorAll(selector)];

async function show(view) {
  markup.render(view, document.querySelector('#app'));
  await core.whenIdle();
}

/** Shows a sample, then takes its steps, and calls `look` after each. */
async function play(name, look) {
  const { props, use = [], call } = samples[name];
  const give = (built, [prop, value]) => built[prop](value);
  await show(null);
  const close = call?.(props);
  await show(call ? null : Object.entries(props).reduce(give, Reflect.get(ui, name).build()));
  look();
  for (const step of use) {
    perform(step, { all });
    await core.whenIdle();
    look();
  }
  close?.();
}

window.kit = { ...markup, ...ui, ...themes, names: Object.keys(samples), show, play };
