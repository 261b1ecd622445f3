import {
  afterTest,
  byRole,
  expect,
  pan,
  positionOf,
  show,
  swipe,
  tap,
  until,
} from '@tansy/tools/testing';
import { DataTable, Rating, Slider, SpinEntry, Splitter, Switch } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const part = (name) => () => document.querySelector(`[data-part=${name}]`);
const slider = Slider.build()
  .label('L')
  .defaultValue(10)
  .on('change', (value) => value);
const splitter = Splitter.build()
  .label('L')
  .leading('One')
  .trailing('Two')
  .on('change', (value) => value);
const table = DataTable.build()
  .label('L')
  .rows([{ a: 1, b: 2 }])
  .columns([
    { key: 'a', label: 'A', width: 200 },
    { key: 'b', label: 'B' },
  ]);

function place(widget) {
  afterTest(() => scrollTo(0, 0));
  return show(() =>
    html
      .div()
      .style(css().padding('300px', '100px', '2000px'))
      .add(widget),
  );
}

describe('A finger', () => {
  for (const [name, widget, find] of [
    ["a Slider's track", slider, part('track')],
    ["a Slider's thumb", slider, part('thumb')],
    ['a Splitter', splitter, part('handle')],
    ["a column's edge", table, part('resizer')],
    [
      'a Rating',
      Rating.build()
        .label('L')
        .on('change', (value) => value),
      part('star'),
    ],
    [
      'a Switch',
      Switch.build()
        .label('L')
        .on('change', (value) => value),
      () => byRole('switch'),
    ],
    [
      "a SpinEntry's button",
      SpinEntry.build()
        .label('L')
        .on('change', (value) => value),
      part('increment'),
    ],
  ]) {
    it(`scrolls the page from ${name}, and changes nothing`, async () => {
      const { messages } = place(widget);
      const [x, y] = positionOf(find());
      await pan([x, y], [x + 20, y - 150]);
      await until(() => scrollY > 0);
      expect([messages, positionOf(find())[0], document.activeElement === document.body]).to.eql([
        [],
        x,
        true,
      ]);
    });
  }

  for (const [name, widget, find, [right, down]] of [
    ['a Splitter', splitter, part('handle'), [80, 0]],
    ["a column's edge", table, part('resizer'), [-80, 0]],
    ['an upright Slider', slider.orientation('vertical'), part('thumb'), [0, -80]],
  ]) {
    it(`drags ${name} along its way`, async () => {
      place(widget);
      const [x, y] = positionOf(find());
      await swipe([x, y], [x + right, y + down]);
      const [toX, toY] = positionOf(find());
      expect(Math.hypot(toX - x, toY - y)).to.be.above(40);
      expect(scrollY).to.equal(0);
    });
  }

  it('sets a Slider by a tap on its track', async () => {
    const { messages } = place(slider.on('commit', () => 'commit'));
    await tap(part('track')());
    await until(() => messages.includes('commit'));
    expect([messages, document.activeElement === byRole('slider')]).to.eql([[50, 'commit'], true]);
  });
});
