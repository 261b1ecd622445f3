import { byRole, click, expect, press, until } from '@tansy/tools/testing';
import { Tree } from 'tansy-ui/elements';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';
import { item, names, open, row } from './tree.fixture.js';

const ALL = ['Read', 'Write', 'Delete'];
const files = (...labels) => [
  item(
    'Files',
    labels.map((label) => item(label)),
  ),
];
const ticked = () => names((each) => each.ariaChecked === 'true');
const boxes = (props) =>
  open({ items: files(...ALL), selection: 'checks', defaultExpanded: ['Files'], ...props });

for (const [who, narrow, widen] of [
  ['the app', { items: files('Read') }, { items: files(...ALL) }],
  ['its own filter', { filter: 'read' }, { filter: '' }],
]) {
  describe(`Tree: narrowed by ${who}`, () => {
    for (const target of ['Read', 'Files']) {
      for (const [defaultValue, after] of [
        [[], 'Read'],
        [['Files'], 'Write Delete'],
        [['Files', ...ALL], 'Write Delete'],
      ]) {
        it(`changes only what shows by a press on ${target}, from [${defaultValue}]`, async () => {
          const { set, changes } = boxes({ defaultValue });
          set(narrow);
          await click(row(target));
          set(widen);
          expect([ticked(), changes, row('Files').ariaChecked]).to.eql([after, [after], 'mixed']);
        });
      }
    }

    it('ticks no more when it started narrow', async () => {
      const { set } = boxes(narrow);
      await click(row('Read'));
      set(widen);
      expect(ticked()).to.equal('Read');
    });

    it('selects all that shows, and keeps what does not', async () => {
      const { set, changes } = boxes({ selection: 'multiple', defaultValue: ['Delete'] });
      set(narrow);
      row('Read').focus();
      await press('Control+a');
      expect(changes).to.eql(['Files Read Delete']);
    });
  });
}

describe('Tree: ticks and missing items', () => {
  it('keeps a tick to its item from one search to the next', async () => {
    const { set } = boxes({ items: files('Read') });
    await click(row('Read'));
    for (const items of [[], files('Write')]) set({ items });
    expect(ticked()).to.equal('');
  });

  it('does not hand down the tick of a branch whose children were all left out', async () => {
    const { set } = boxes();
    set({ items: files() });
    await click(row('Files'));
    expect(ticked()).to.equal('Files');
    set({ items: files(...ALL) });
    expect(ticked()).to.equal('');
  });

  it('lists a branch once other children have replaced its own', async () => {
    const { set, changes } = boxes();
    set({ items: files('Share') });
    await click(row('Share'));
    expect(changes).to.eql(['Files Share']);
  });

  it('unticks the stored children of a branch that has yet to load, at any depth', async () => {
    const lazy = (value) => item(value, undefined, { lazy: true });
    const load = async ({ value }) =>
      value === 'Files' ? [item('Read'), lazy('Edit')] : [item('Write')];
    const defaultValue = ['Files', 'Read', 'Edit', 'Write', 'Elsewhere'];
    const { changes } = boxes({ items: [lazy('Files')], load, defaultValue, defaultExpanded: [] });
    await click(row('Files'));
    await until(() => changes.at(-1) === 'Elsewhere');
    expect([names(), ticked()]).to.eql(['Files', '']);
  });

  it('hands no tick to a disabled child that loads later', async () => {
    const load = async () => [item('Read'), item('Delete', undefined, { disabled: true })];
    boxes({ items: [item('Files', undefined, { lazy: true })], load, defaultExpanded: [] });
    await click(row('Files'));
    await press('ArrowRight');
    await until(() => names() === 'Files Read Delete');
    expect(ticked()).to.equal('Read');
  });
});

describe('Tree: filter', () => {
  const items = [...files(...ALL), item('São Paulo', [item('Sé')]), item('Thread')];

  it('opens the way to each match, counts what is left, and then is as it was', async () => {
    const { set } = open({ items, filter: 'READ' });
    expect([names(), row('Thread').ariaPosInSet, row('Read').ariaSetSize]).to.eql([
      'Files Read Thread',
      '2',
      '1',
    ]);
    await press('Tab', 'ArrowRight', 'ArrowLeft', 'ArrowLeft');
    expect(names()).to.equal('Files Thread');
    set({ filter: 'write' });
    expect(names()).to.equal('Files Write');
    set({ filter: ' ' });
    expect(names()).to.equal('Files São Paulo Thread');
  });

  it('keeps what is under a match', async () => {
    open({ items, filter: 'paulo sao' });
    await press('Tab', 'ArrowRight');
    expect(names()).to.equal('São Paulo Sé');
  });

  it('says that nothing matches', async () => {
    open({ items, filter: 'x' });
    expect(byRole('status').textContent).to.equal('No matches');
  });

  it('has no axe violation, with matches or none', async () => {
    const tree = Tree.build().label('Rights').items(items);
    expect(await violationsInThemes(() => [tree.filter('x'), tree.filter('read')])).to.eql([]);
  });
});
