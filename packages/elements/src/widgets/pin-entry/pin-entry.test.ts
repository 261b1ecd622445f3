import {
  byLabel,
  byRole,
  click,
  descriptionOf,
  expect,
  finishComposing,
  paste,
  press,
  show,
  type,
  until,
} from '@tansy/tools/testing';
import { PinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const cells = () => [...document.querySelectorAll('[data-part=cell]')];
const shown = () =>
  cells()
    .map((cell) => cell.textContent)
    .join('');

function open(change = (builder) => builder) {
  const pin = PinEntry.build()
    .label('Code')
    .on('complete', (code) => code);
  const app = show(() => html.form().add(change(pin)));
  byLabel('Code').focus();
  return { ...app, input: byLabel('Code') };
}

describe('PinEntry', () => {
  it('takes digits alone, up to its length, and says when it is complete', async () => {
    const { messages, input } = open();
    await type('1a2 34567');
    expect([shown(), messages, input.getAttribute('autocomplete')]).to.eql([
      '123456',
      ['123456'],
      'one-time-code',
    ]);
  });

  it('replaces the character of a cell that was clicked', async () => {
    open((pin) => pin.defaultValue('123456'));
    await click(cells()[2]);
    await until(() => 'active' in cells()[2].dataset);
    await press('9');
    expect(shown()).to.equal('129456');
  });

  const pastes = [
    '123456',
    ' 123 456\n',
    '123-456',
    '１２３４５６',
    '١٢٣٤٥٦',
    'Your code is 123456. It lasts 10 minutes.',
  ];
  for (const text of pastes) {
    it(`finds the code in ${JSON.stringify(text)}`, async () => {
      const { messages } = open((pin) => pin.defaultValue('99'));
      await paste(text);
      expect([shown(), messages]).to.eql(['123456', ['123456']]);
    });
  }

  for (const text of ['1234567', '123456 or 654321']) {
    it(`makes no guess about ${text}`, async () => {
      const { input } = open((pin) => pin.defaultValue('99'));
      await paste(text);
      expect([shown(), descriptionOf(input)]).to.eql([
        '99',
        'No code of 6 characters was found in that text.',
      ]);
    });
  }

  it('is filled by the browser in one go, with letters, behind a mask', async () => {
    const { messages } = open((pin) => pin.letters().masked());
    await finishComposing('aB3dE6');
    expect([shown(), messages]).to.eql(['••••••', ['aB3dE6']]);
  });

  it('blocks its form while it is half filled', async () => {
    const { input } = open((pin) => pin.defaultValue('12'));
    expect(input.form.reportValidity()).to.equal(false);
    await Promise.resolve();
    expect(descriptionOf(byRole('textbox'))).to.equal('Enter all 6 characters.');
  });
});
