import { byRole, click, expect, press } from '@tansy/tools/testing';
import { focused, open } from '../../shared/dates/dates.fixture.js';
import { checkDates } from '../../shared/dates/dates.props.js';
import { Calendar } from './calendar.js';

const day = (name) => byRole('button', new RegExp(`${name},`));

describe('Calendar', () => {
  it('moves by day, week, month and year, and stops at its limits', async () => {
    const { changes } = open(Calendar, { defaultValue: '2024-01-31', max: '2025-02-10' });
    day('January 31').focus();
    for (const [key, date] of [
      ['PageDown', '2024-02-29'],
      ['ArrowRight', '2024-03-01'],
      ['ArrowUp', '2024-02-23'],
      ['Home', '2024-02-18'],
      ['End', '2024-02-24'],
      ['Shift+PageDown', '2025-02-10'],
      ['ArrowDown', '2025-02-10'],
      ['Shift+PageUp', '2024-02-10'],
    ]) {
      await press(key);
      expect(focused(), key).to.equal(date);
    }
    expect(changes).to.eql([]);
  });

  it('turns by its buttons and lists', async () => {
    const { changes } = open(Calendar, { defaultValue: '2024-01-31' });
    await click(byRole('button', 'Next month'));
    // WebKit tabs on from the very spot that was clicked, which is inside the button.
    await press('Tab', 'Shift+Tab');
    // Typing picks from a closed list in every browser, and the arrow keys do not.
    await press('Shift+Tab', '2', '0', '2', '5', 'Shift+Tab', 'm');
    expect([byRole('grid').ariaLabel, changes]).to.eql(['March 2025', []]);
  });

  it('takes a range in either order, refuses blocked days, and drops half a range on Escape', async () => {
    const blocked = (date) => date === '2024-05-15';
    const { changes } = open(Calendar, {
      range: true,
      defaultValue: '2024-05-01/2024-05-02',
      blocked,
    });
    await click(day('May 8'));
    await press('Escape');
    for (const name of ['May 20', 'May 15', 'May 13']) await click(day(name));
    expect(changes).to.eql(['2024-05-13/2024-05-20']);
    expect(document.querySelectorAll('[aria-selected=true]')).to.have.length(8);
  });

  it('says what is wrong with a malformed value', () => {
    expect(() => checkDates('Calendar', {}, '2024-02-31')).to.throw(
      'Calendar: value is "2024-02-31"',
    );
    expect(() => checkDates('Calendar', { range: true }, '2024-02-01')).to.throw('two dates');
  });
});
