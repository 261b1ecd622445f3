import {
  byRole,
  captureWarnings,
  click,
  compose,
  descriptionOf,
  expect,
  finishComposing,
  press,
  type,
  until,
} from '@tansy/tools/testing';
import { html } from 'tansy-ui/html';
import { active, isOpen, listed, named, open } from '../../shared/listbox/choice.fixture.js';
import { Combobox } from './combobox.js';

const status = () => byRole('status').textContent;

describe('Combobox', () => {
  it('finds São Paulo by sao, and picks it without submitting', async () => {
    const { box, changes, submits } = open(Combobox);
    await type('sao');
    expect([listed(), status()]).to.eql([['São Paulo'], '1 option']);
    await press('Enter');
    expect([box.value, changes, submits, isOpen()]).to.eql(['São Paulo', ['São Paulo'], [], false]);
  });

  for (const [keys, expected] of [
    [['ArrowDown', 'ArrowDown'], 'Bonn'],
    [['ArrowUp'], 'São Paulo'],
    [['ArrowUp', 'ArrowDown'], 'Berlin'],
    [['Alt+ArrowDown'], undefined],
    [['ArrowDown', 'Home'], undefined],
    [['n'], 'New Delhi'],
  ]) {
    it(`is open on ${expected ?? 'no option'} after ${keys.join(', ')}`, async () => {
      open(Combobox);
      await press(...keys);
      expect([isOpen(), active()]).to.eql([true, expected]);
    });
  }

  it('suggests from options that arrive after the typing', async () => {
    const { set } = open(Combobox, { options: [] });
    await type('bo');
    set({ options: named('Berlin', 'Bonn') });
    expect(active()).to.equal('Bonn');
  });

  it('keeps a value that a search hides, and goes back to it on Escape', async () => {
    const { box, changes, data, submits } = open(Combobox, { defaultValue: 'Bonn' });
    await type('x');
    await press('Enter');
    expect([status(), data(), submits]).to.eql(['No matches', ['Bonn'], []]);
    await press('Escape');
    expect([isOpen(), box.value.includes('x')]).to.eql([false, true]);
    await press('Escape');
    expect([box.value, changes]).to.eql(['Bonn', []]);
  });

  for (const [text, shown, changed] of [
    ['new york', 'New York', ['New York']],
    ['new', 'Bonn', []],
    ['Bern', 'Bonn', []],
    [' ', '', [null]],
  ]) {
    it(`shows "${shown}" when it is left with "${text}"`, async () => {
      const { box, changes } = open(Combobox, { defaultValue: 'Bonn' });
      box.select();
      await type(text);
      await press('Shift+Tab');
      await until(() => !isOpen());
      expect([box.value, changes, document.activeElement.textContent]).to.eql([
        shown,
        changed,
        'Send',
      ]);
    });
  }

  it('commits a draft on Enter, and then submits', async () => {
    const { submits } = open(Combobox);
    await type('bonn');
    await press('Escape', 'Enter');
    expect(submits).to.eql([['Bonn']]);
  });

  it('submits text that was filled in with no event', () => {
    const { box, submits } = open(Combobox);
    box.value = 'Berlin';
    box.form.requestSubmit();
    expect(submits).to.eql([['Berlin']]);
  });

  for (const key of ['Enter', 'Escape']) {
    it(`leaves ${key} to an input method`, async () => {
      const { changes, submits } = open(Combobox);
      await compose('bo');
      await press(key);
      expect([isOpen(), changes, submits]).to.eql([true, [], []]);
      await finishComposing('bo');
    });
  }

  it('offers new text as a value, but not the label of an option', async () => {
    const { box, changes } = open(Combobox, { create: (text) => ({ text }) });
    await type('bonn');
    expect(listed()).to.eql(['Bonn']);
    await type('y ');
    expect(active()).to.equal('Add “bonny”');
    await press('Enter');
    expect([box.value, changes]).to.eql(['bonny', [{ text: 'bonny' }]]);
  });
});

describe('Combobox: several values', () => {
  it('stays open while options are ticked, and removes tags', async () => {
    const { box, changes } = open(Combobox, { multiple: true });
    await click(box);
    for (const name of ['Bonn', 'Berlin', 'New York', 'Bonn']) {
      await click(byRole('option', name));
      // A new tag can make the field taller, and the list follows it in the next frame.
      for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
    }
    expect([descriptionOf(box), status()]).to.eql(['Berlin, New York', 'Bonn removed']);
    await click(byRole('button', 'Remove Berlin'));
    await press('Backspace');
    expect(changes.slice(-3)).to.eql([['Berlin', 'New York'], ['New York'], []]);
  });

  it('keeps a tag whose name is typed again', async () => {
    const { box, changes } = open(Combobox, { multiple: true, defaultValue: ['Bonn'] });
    await type('bonn');
    await press('Enter');
    expect([box.value, changes]).to.eql(['', []]);
  });

  for (const [dir, back] of [
    ['ltr', 'ArrowLeft'],
    ['rtl', 'ArrowRight'],
  ]) {
    it(`reaches its tags by ${back} (${dir})`, async () => {
      const props = { multiple: true, defaultValue: ['Berlin', 'Bonn'] };
      const { box, changes } = open(Combobox, props, (form) => html.div().dir(dir).add(form));
      await press(back, back, 'Delete');
      expect([changes, document.activeElement === box]).to.eql([[['Bonn']], true]);
    });
  }
});

describe('Combobox: loading', () => {
  function loading(props) {
    const asked = [];
    const load = (query, signal) =>
      new Promise((resolve, reject) => asked.push({ query, signal, resolve, reject }));
    return { asked, ...open(Combobox, { load, loadDelay: 0, ...props }) };
  }

  for (const late of ['resolve', 'reject']) {
    it(`drops an older answer that comes last (${late})`, async () => {
      const { asked } = loading();
      await type('ny');
      expect([status(), asked.map(({ query }) => query)]).to.eql(['Loading…', ['n', 'ny']]);
      asked[1].resolve(named('New York'));
      await until(active);
      asked[0][late](named('Nice'));
      await press('Shift');
      expect([listed(), status(), asked[0].signal.aborted]).to.eql([
        ['New York'],
        '1 option',
        true,
      ]);
    });
  }

  it('takes no Enter while it loads', async () => {
    const { asked, changes, submits } = loading();
    await type('n');
    asked[0].resolve(named('Nice'));
    await until(active);
    await press('y', 'Enter');
    expect([changes, submits]).to.eql([[], []]);
  });

  it('says that it failed, tries again and says that it found nothing', async () => {
    const warnings = captureWarnings();
    const { asked, box } = loading();
    await type('n');
    asked[0].reject(new Error('Offline'));
    await until(active);
    expect([status(), active()]).to.eql(['The options could not be loaded.', 'Try again']);
    await press('Enter');
    asked[1].resolve([]);
    await until(() => status() === 'No matches');
    expect([asked[1].query, box.value, warnings.length]).to.eql(['n', 'n', 1]);
  });

  it('stops loading when it closes, and when it ends', async () => {
    const { asked, dispose } = loading();
    await press('ArrowDown', 'Escape');
    expect(asked[0].signal.aborted).to.equal(true);
    await press('ArrowDown');
    dispose();
    expect(asked[1].signal.aborted).to.equal(true);
  });
});
