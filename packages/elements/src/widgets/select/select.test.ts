import { byRole, click, expect, press, type } from '@tansy/tools/testing';
import { active, CITIES, isOpen, open } from '../../shared/listbox/choice.fixture.js';
import { Select } from './select.js';

describe('Select', () => {
  for (const [keys, expected] of [
    [['ArrowDown'], 'Bonn'],
    [['Alt+ArrowDown'], 'Bonn'],
    [['Enter'], 'Bonn'],
    [['Space'], 'Bonn'],
    [['Home'], 'Berlin'],
    [['End', 'ArrowDown'], 'São Paulo'],
    [['ArrowUp', 'ArrowUp'], 'Berlin'],
    [['Enter', 'PageDown'], 'São Paulo'],
    [['End', 'PageUp'], 'Berlin'],
    [['n', 'e', 'w', 'Space', 'y'], 'New York'],
    [['b', 'b', 'b'], 'Berlin'],
    [['s', 'a', 'o'], 'São Paulo'],
  ]) {
    it(`opens and goes from Bonn to ${expected} on ${keys.join(', ')}`, async () => {
      const { changes } = open(Select, { defaultValue: 'Bonn' });
      await press(...keys);
      expect([active(), changes]).to.eql([expected, []]);
    });
  }

  for (const key of ['Enter', 'Space', 'Alt+ArrowUp', 'Shift+Tab', 'Escape']) {
    const picks = key !== 'Escape';
    it(`closes on ${key}, and ${picks ? 'picks' : 'picks nothing'}`, async () => {
      const { box, changes, submits } = open(Select);
      await press('End', key);
      expect([isOpen(), changes, submits]).to.eql([false, picks ? ['São Paulo'] : [], []]);
      expect(document.activeElement === box).to.equal(key !== 'Shift+Tab');
    });
  }

  it('opens and closes by a click, and takes only the focus from its label', async () => {
    const { box, container } = open(Select);
    await click(box);
    expect(isOpen()).to.equal(true);
    await click(box);
    box.blur();
    await click(container.querySelector('label'));
    expect([isOpen(), document.activeElement === box]).to.eql([false, true]);
  });

  for (const [defaultValue, expected] of [
    [null, 'Berlin'],
    ['Bonn', 'Bonn'],
  ]) {
    it(`goes to ${expected} when its options arrive while it is open`, async () => {
      const { set } = open(Select, { options: [], defaultValue });
      await press('ArrowDown');
      set({ options: CITIES });
      expect(active()).to.equal(expected);
    });
  }

  it('clears by its button or a key, only if it is clearable', async () => {
    const { box, changes, set } = open(Select, { defaultValue: 'Bonn', placeholder: 'Any' });
    await press('Delete');
    expect(changes).to.eql([]);
    set({ clearable: true });
    await click(byRole('button', 'Clear City'));
    expect(box.textContent).to.equal('Any');
    await type('b');
    await press('Enter', 'Backspace');
    expect(changes).to.eql([null, 'Berlin', null]);
  });
});
