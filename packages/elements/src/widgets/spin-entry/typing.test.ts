import {
  compose,
  descriptionOf,
  expect,
  finishComposing,
  paste,
  press,
  type,
} from '@tansy/tools/testing';
import { EUR, open } from './spin-entry.fixture.js';

describe('SpinEntry: typing and pasting', () => {
  it('is invalid while its text is out of range, until a commit clamps it', async () => {
    const { input } = await open({ min: 3, max: 40 });
    const states = [];
    for (const key of ['1', '0', '0', 'Enter']) {
      await press(key);
      states.push(input.ariaInvalid);
    }
    expect([states, input.value]).to.eql([['true', null, 'true', null], '40']);
  });

  const UP = 'ArrowUp';
  // oxfmt-ignore
  const TAKEN = [
    [{ defaultValue: 0.1, step: 0.1 }, type, '', [UP, UP], 0.3, '0.3'],
    [{ min: 0.1, max: 24, step: 0.1 }, type, '24', ['Tab'], 24, '24'],
    [{ defaultValue: 0, step: 1e-7 }, type, '', [UP, UP, UP], 3e-7, '0.0000003'],
    [{ min: 0.001, step: 1 }, type, '1000', ['Tab'], 1000, '1,000'],
    [{ locale: 'fr-FR', step: 0.5 }, type, '10,50', [UP], 11, '11'],
    [{}, type, '3,2', ['Tab'], 3.2, '3.2'],
    [{}, paste, '1,234,234,234', ['Tab'], 1234234234, '1,234,234,234'],
    [{ locale: 'de-DE' }, paste, '1234.56', ['Tab'], 1234.56, '1.234,56'],
    [{ min: 3 }, type, '1000', ['Tab'], 1000, '1,000'],
    [{ max: 40 }, type, '072', ['Tab'], 40, '40'],
    [{ defaultValue: 7 }, type, '-', ['Tab'], null, ''],
    [{ step: 1 }, type, '5', [UP], 6, '6'],
    [{}, paste, '５０', ['Tab'], 50, '50'],
    [{}, paste, '1,234.5\r\n', ['Tab'], 1234.5, '1,234.5'],
    [{ defaultValue: 9999 }, type, '1,234,567', ['Tab'], 1234567, '1,234,567'],
    [{ format: EUR }, paste, '(1.234,56 €)', ['Tab'], -1234.56, '-€1,234.56'],
    [{ format: EUR }, type, '1.005', ['Tab'], 1.005, '€1.005'],
    [{ format: EUR, step: 0.01, snap: true }, type, '1.005', ['Tab'], 1.01, '€1.01'],
    [{ format: { style: 'percent' } }, type, '57', [UP], 0.58, '58%'],
    [{ locale: 'ar-EG' }, type, '12.5', ['Tab'], 12.5, '١٢٫٥'],
    [{ format: EUR }, paste, ' € (1,234.50)\t\r\n', ['Tab'], -1234.5, '-€1,234.50'],
    [{}, paste, '−1\u202f234,5', ['Tab'], -1234.5, '-1,234.5'],
    [{}, paste, '1’234.50', ['Tab'], 1234.5, '1,234.5'],
    [{}, paste, '١٬٢٣٤٫٥', ['Tab'], 1234.5, '1,234.5'],
    [{ locale: 'en-IN' }, paste, '१,२३,४५६/-', ['Tab'], 123456, '1,23,456'],
    [{}, type, '1.2E+05', ['Tab'], 120000, '120,000'],
    [{ max: 40 }, type, '100', [UP], 40, '40'],
  ];
  for (const [props, enter, text, keys, value, shown] of TAKEN) {
    it(`${JSON.stringify(props)}: ${enter.name} ${JSON.stringify(text)}, ${keys.join(' ')} gives ${value}`, async () => {
      const { input, changes } = await open(props);
      if (text) await enter(text);
      expect(changes).to.deep.equal([]);
      await press(...keys);
      expect([changes.at(-1), input.value]).to.deep.equal([value, shown]);
      expect(input.ariaValueNow).to.equal(value === null ? null : String(value));
    });
  }

  for (const [text, cause, kept = text] of [
    ['100\n200\n', 'more than one number', '100\t200'],
    ['100\t200', 'more than one number'],
    ['1,23,4', 'out of place'],
    ['1234,567', 'two ways'],
    ['1.234,', 'two ways'],
    ['$5', 'unit or text'],
    ['5²', 'not a number'],
    ['--5', 'sign is unclear'],
    ['9007199254740993', 'more digits'],
    ['1'.repeat(5000), 'at most 200'],
  ]) {
    it(`flags ${JSON.stringify(text.slice(0, 20))} and keeps it`, async () => {
      const { input, form, changes, submits } = await open({ defaultValue: 7, format: EUR });
      await paste(text);
      expect(input.ariaInvalid).to.equal(null);
      await press('ArrowUp', 'Enter', 'Tab');
      expect([input.value, input.ariaInvalid, input.ariaValueNow]).to.deep.equal([
        kept,
        'true',
        null,
      ]);
      expect(descriptionOf(input)).to.contain(cause);
      expect([changes, submits, new FormData(form).get('amount')]).to.deep.equal([[], [], '']);
    });
  }

  it('clears the flag as soon as the text is mended', async () => {
    const { input, submits } = await open({ hint: 'In euros' });
    await type('12x');
    await press('Enter', 'Backspace');
    expect([input.ariaInvalid, descriptionOf(input)]).to.deep.equal([null, 'In euros']);
    await press('Enter');
    expect(submits).to.deep.equal(['12']);
  });

  it('never reads its own group marks as decimals after an edit', async () => {
    const { input, changes } = await open({ defaultValue: 1234 });
    await press('End', 'Backspace', 'Enter');
    await type('45');
    await press('Enter', 'ArrowLeft', 'ArrowLeft');
    await type('90');
    expect([input.value, input.selectionStart]).to.deep.equal(['1239045', 5]);
    await press('Enter');
    await press('End');
    await type(',000');
    await press('Enter');
    expect(changes).to.deep.equal([123, 12345, 1239045, 1239045000]);
  });

  it('shows every digit, and focus and blur change nothing', async () => {
    const { input, changes } = await open({ defaultValue: 1.2345, format: EUR, snap: true });
    await press('Enter', 'Tab');
    expect([input.value, changes]).to.deep.equal(['€1.2345', []]);
  });

  it('leaves a composition alone', async () => {
    const { input, changes, submits, set } = await open({ value: 1 });
    await compose('５');
    await press('ArrowUp');
    set({ value: 2 });
    await compose('５０');
    await press('Enter', 'Escape');
    expect([input.value, changes, submits]).to.deep.equal(['５０', [], []]);
    await finishComposing('５０');
    await press('Tab');
    expect(changes).to.deep.equal([50]);
  });
});
