import {
  allByRole,
  axeViolations,
  byRole,
  click,
  compose,
  descriptionOf,
  expect,
  paste,
  press,
  type,
  until,
} from '@tansy/tools/testing';
import { Dialog } from '../dialog/index.js';
import { focused, open } from '../../shared/dates/dates.fixture.js';
import { DatePicker } from './date-picker.js';

const input = () => byRole('textbox', 'Day');
const trigger = () => byRole('button', /^Choose Day/);
const popups = () => allByRole('dialog', 'Choose Day');

describe('DatePicker', () => {
  it('commits on Enter, then submits', async () => {
    const { changes, submits } = open(DatePicker, { locale: 'de-DE' });
    input().focus();
    await type('16.11.2001');
    expect(changes).to.eql([]);
    await press('Enter');
    expect([changes, submits]).to.eql([['2001-11-16'], ['2001-11-16']]);
  });

  it('takes a pasted ISO range', async () => {
    const { submits } = open(DatePicker, { range: true });
    input().focus();
    await paste('2024-02-01/2024-02-03');
    await press('Enter');
    expect([input().value, submits]).to.eql(['02/01/2024 – 02/03/2024', ['2024-02-01/2024-02-03']]);
  });

  for (const [text, message] of [
    ['31/02/2024', 'no such date'],
    ['1/2/4', 'like 16/11/2025'],
    ['1/2/2023', '01/01/2024 or later'],
    ['25/12/2024', 'not available'],
  ]) {
    it(`keeps and flags ${text}, until Escape`, async () => {
      const blocked = (date) => date.endsWith('12-25');
      const props = { locale: 'en-GB', min: '2024-01-01', blocked, defaultValue: '2024-05-17' };
      const { changes, submits } = open(DatePicker, props);
      input().focus();
      input().select();
      await type(text);
      await press('Enter');
      expect([input().value, changes, submits]).to.eql([text, [], []]);
      expect(descriptionOf(input())).to.contain(message);
      await press('Escape');
      expect([input().value, input().validity.valid]).to.eql(['17/05/2024', true]);
    });
  }

  it('describes its format, and names the chosen date on its button', async () => {
    open(DatePicker, { locale: 'en-GB', placeholder: 'When?' });
    expect([descriptionOf(input()), trigger().ariaLabel]).to.eql([
      'Format: dd/mm/yyyy',
      'Choose Day',
    ]);
    input().focus();
    await type('2 Jan 2024');
    await press('Tab');
    expect([input().value, trigger().ariaLabel]).to.eql([
      '02/01/2024',
      'Choose Day, 2 January 2024',
    ]);
  });

  it('is invalid while its text is out of range', async () => {
    open(DatePicker, { max: '2024-12-31' });
    input().focus();
    await type('1/2/2025');
    expect(input().ariaInvalid).to.equal('true');
    await press('Backspace', '4');
    expect(input().ariaInvalid).to.equal(null);
  });

  for (const [locale, text, heading, days, later] of [
    ['th-TH', '01/03/2567', /มีนาคม.*2567/, 31, '2024-04-01'],
    ['fa-IR', '۱۴۰۲/۱۲/۱۱', /اسفند/, 29, '2024-03-30'],
    ['en-GB-u-ca-islamic-civil', '20/08/1445', /1445/, 29, '2024-03-30'],
  ]) {
    it(`types and turns months in the calendar of ${locale}`, async () => {
      const { changes } = open(DatePicker, { locale });
      input().focus();
      await paste(text);
      await press('Alt+ArrowDown');
      expect([input().value, changes]).to.eql([text, ['2024-03-01']]);
      expect(byRole('grid').ariaLabel).to.match(heading);
      expect(byRole('grid').querySelectorAll('button:not([data-outside])')).to.have.length(days);
      await press('PageDown', 'Enter');
      expect(changes.at(-1)).to.equal(later);
    });
  }

  it('takes autofill that sent no event', () => {
    const { changes, submits } = open(DatePicker);
    input().value = '2001-11-16';
    input().form.requestSubmit();
    expect([changes, submits]).to.eql([['2001-11-16'], ['2001-11-16']]);
  });

  it('does not commit or submit during composition', async () => {
    const { changes, submits } = open(DatePicker);
    input().focus();
    await compose('1/2/2024');
    await press('Enter');
    expect([changes, submits]).to.eql([[], []]);
  });

  it('opens on the typed day, picks, and gives the focus back', async () => {
    const { changes, submits, container } = open(DatePicker);
    input().focus();
    await type('5/17/2024');
    await press('Alt+ArrowDown');
    expect(focused()).to.equal('2024-05-17');
    await until(() => !document.getAnimations().length);
    expect(await axeViolations(container)).to.eql([]);
    await press('PageDown', 'Enter');
    expect([changes.at(-1), submits, popups().length]).to.eql(['2024-06-17', [], 0]);
    expect(document.activeElement === trigger()).to.equal(true);
  });

  it('stays open for the second end of a range, and closes when the focus leaves', async () => {
    const { changes } = open(DatePicker, { range: true, defaultValue: '2024-05-01/2024-05-02' });
    await click(trigger());
    await press('Enter', 'ArrowDown', 'Enter');
    expect([changes, popups().length]).to.eql([['2024-05-01/2024-05-08'], 0]);
    await click(trigger());
    byRole('button', 'Send').focus();
    await until(() => !popups().length);
    expect(document.activeElement.textContent).to.equal('Send');
  });

  it('keeps Tab and Shift+Tab inside its month', async () => {
    open(DatePicker, { defaultValue: '2024-05-17' });
    await click(trigger());
    const day = document.activeElement;
    await press('Tab');
    expect(document.activeElement).to.equal(popups()[0].querySelector('button'));
    await press('Shift+Tab');
    expect([document.activeElement === day, day.textContent]).to.eql([true, '17']);
  });

  it('closes alone on Escape inside a dialog', async () => {
    open(DatePicker, {}, (form) => Dialog.build().heading('Trip').defaultOpen(true).add(form));
    await click(trigger());
    expect(popups()).to.have.length(1);
    await press('Escape');
    expect([popups().length, byRole('dialog', 'Trip').open]).to.eql([0, true]);
  });
});
