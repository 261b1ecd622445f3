import { allByRole, click, expect, press, show, type, until } from '@tansy/tools/testing';
import { Tree } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';
import { flatten } from './nodes.js';
import { item, names, row } from './tree.fixture.js';

const items = [
  item('Ash', [
    item('Bud'),
    item('Cone', [item('Dew')]),
    item('Off', undefined, { disabled: true }),
  ]),
  item('São Elm', [item('Fir')]),
  item('Yew'),
];
const tree = Tree.build()
  .label('Plants')
  .items(items)
  .on('change', (values) => values.join(' '));

async function visits(...keys) {
  const places = [];
  for (const key of keys) places.push((await press(key), document.activeElement.textContent));
  return places.join(' ');
}

describe('Tree', () => {
  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`follows the keys (${dir})`, async () => {
      const { messages } = show(() => html.div().dir(dir).add(tree));
      row('Ash').focus();
      expect(
        await visits(
          inward,
          inward,
          'ArrowDown',
          'Space',
          outward,
          outward,
          'End',
          'ArrowUp',
          'Home',
          '*',
        ),
      ).to.equal('Ash Bud Cone Cone Ash Ash Yew São Elm Ash Ash');
      expect([names(), messages, row('Cone').ariaLevel, row('Cone').ariaPosInSet]).to.eql([
        'Ash Bud Cone Off São Elm Fir Yew',
        ['Cone'],
        '2',
        '2',
      ]);
      await type('sao e');
      expect(document.activeElement).to.equal(row('São Elm'));
    });
  }

  it('chooses several, by range and one by one, but none that is disabled', async () => {
    const { messages } = show(() => tree.selection('multiple').defaultExpanded(['Ash']));
    await click(row('Cone'));
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'End', 'Space', 'Control+a');
    expect(messages).to.eql([
      'Cone',
      'Cone São Elm',
      'Cone São Elm Yew',
      'Ash Bud Cone São Elm Yew',
    ]);
  });

  it('ticks down and up, with mixed boxes between', async () => {
    const { messages } = show(() => tree.selection('checks').defaultExpanded(['Ash', 'Cone']));
    const states = () =>
      ['Ash', 'Bud', 'Cone', 'Dew'].map((name) => row(name).ariaChecked).join(' ');
    await click(row('Dew'));
    expect(states()).to.equal('mixed false true true');
    for (const name of ['Ash', 'Ash', 'São Elm']) await click(row(name));
    expect(messages).to.eql(['Cone Dew', 'Bud Cone Dew', '', 'São Elm Fir']);
  });

  it('stays as a parent keeps it', async () => {
    const { messages } = show(() =>
      tree
        .value(['Yew'])
        .expanded([])
        .on('expand', (open) => `open ${open}`),
    );
    await click(row('Ash'));
    await press('ArrowRight');
    expect([messages, names(), row('Yew').ariaSelected]).to.eql([
      ['Ash', 'open Ash'],
      'Ash São Elm Yew',
      'true',
    ]);
  });

  it('loads children once, says when that fails, and hands a tick down to them', async () => {
    const loads = [];
    const load = () => new Promise((resolve, reject) => loads.push({ resolve, reject }));
    const lazy = [item('Ash', undefined, { lazy: true })];
    show(() => tree.items(lazy).load(load).selection('checks'));
    await click(row('Ash'));
    await press('ArrowRight');
    expect(row('Ash').ariaBusy).to.equal('true');
    loads[0].reject(new Error('down'));
    await until(() => allByRole('alert').length);
    await press('ArrowRight');
    loads[1].resolve([item('Bud')]);
    await until(() => names() === 'Ash Bud');
    await press('ArrowLeft', 'ArrowRight');
    expect([loads.length, row('Bud').ariaChecked]).to.eql([2, 'true']);
  });

  for (const [name, answer] of [
    ['no list', undefined],
    ['a value twice', [item('Ash')]],
  ]) {
    it(`counts a load that gives ${name} as failed, and does not repeat it`, async () => {
      let loads = 0;
      const load = () => (++loads > 5 ? new Promise(() => {}) : Promise.resolve(answer));
      show(() => tree.items([item('Ash', undefined, { lazy: true })]).load(load));
      row('Ash').focus();
      await press('ArrowRight');
      await until(() => allByRole('alert').length);
      expect(loads).to.equal(1);
    });
  }

  it('selects from the item that was chosen last by Shift+Space', async () => {
    const { messages } = show(() => tree.selection('multiple'));
    row('Ash').focus();
    await press('Space', 'ArrowDown', 'ArrowDown', 'Shift+Space');
    expect(messages).to.eql(['Ash', 'Ash São Elm Yew']);
  });

  it('draws few of 50,000 items, and reaches the last', async () => {
    const many = Array.from({ length: 50_000 }, (_, at) => item(`Item ${at}`));
    show(() => tree.items(many));
    row('Item 0').focus();
    expect(await visits('End', 'ArrowUp')).to.equal('Item 49999 Item 49998');
    expect(allByRole('treeitem').length).to.be.below(40);
  });

  it('takes any depth, and names a value that comes twice', () => {
    let deep = item('0');
    for (let level = 1; level < 20_000; level++) deep = item(String(level), [deep]);
    expect(flatten([deep], new Map()).at(-1).level).to.equal(20_000);
    expect(() => flatten([item('a', [item('a')])], new Map())).to.throw(
      'two items have the value "a"',
    );
  });

  it('has no axe violation in any theme', async () => {
    const open = tree.defaultExpanded(['Ash']).defaultValue(['Bud']);
    expect(await violationsInThemes(() => [open, open.selection('checks')])).to.eql([]);
  });
});
