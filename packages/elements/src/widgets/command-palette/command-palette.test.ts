import {
  allByRole,
  axeViolations,
  byRole,
  click,
  compose,
  expect,
  press,
  show,
  type,
} from '@tansy/tools/testing';
import { CommandPalette } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const command = (label, more) => ({ value: label, label, ...more });
const palette = CommandPalette.build()
  .label('Commands')
  .commands([
    command('Open résumé', { group: 'File' }),
    command('Print', { group: 'File', disabled: true }),
    command('Save', { group: 'File', shortcut: 'Mod+S' }),
    command('Resume play', { group: 'Player' }),
  ])
  .hotkey('Control+K')
  .on('select', (value) => value);
const active = () =>
  byRole('combobox').ariaActiveDescendantElement?.querySelector('[data-part=label]').textContent;
const isOpen = () => allByRole('dialog').length > 0;

describe('CommandPalette', () => {
  for (const [keys, label] of [
    [[], 'Open résumé'],
    [['ArrowDown'], 'Save'],
    [['ArrowUp'], 'Resume play'],
    [['ArrowUp', 'ArrowDown'], 'Open résumé'],
    [['PageDown'], 'Resume play'],
    [['ArrowUp', 'PageUp'], 'Open résumé'],
  ]) {
    it(`chooses ${label} after [${keys}]`, async () => {
      const { messages } = show(() => palette);
      await press('Control+k', ...keys);
      expect(active()).to.equal(label);
      await press('Enter');
      expect([messages, isOpen()]).to.eql([[label], false]);
    });
  }

  it('ignores case and accents, and starts afresh each time', async () => {
    const { messages } = show(() => palette);
    await press('Control+k');
    await type('RESUME');
    expect([active(), byRole('status').textContent]).to.eql(['Resume play', '2 commands']);
    await click(byRole('option', 'Open résumé', byRole('group', 'File')));
    await press('Control+k');
    expect([messages, byRole('combobox').value, allByRole('option').length]).to.eql([
      ['Open résumé'],
      '',
      4,
    ]);
    await press('Control+k');
    expect(isOpen()).to.equal(false);
  });

  it('opens with its default query in the field, and the caret after it', async () => {
    show(() => palette.defaultQuery('sa'));
    await press('Control+k', 'v');
    expect([byRole('combobox').value, active()]).to.eql(['sav', 'Save']);
  });

  it('says when nothing matches, and then chooses nothing', async () => {
    const { messages } = show(() => palette.defaultOpen().empty('Try another word'));
    await type('zz');
    await press('Enter');
    expect([messages, allByRole('listbox')]).to.eql([[], []]);
    expect(byRole('dialog').textContent).to.include('Try another word');
    expect(await axeViolations(byRole('dialog'))).to.eql([]);
    await press('Backspace', 'Backspace');
    expect(active()).to.equal('Open résumé');
  });

  it('leaves Enter to an input method', async () => {
    const { messages } = show(() => palette.defaultOpen());
    await compose('sa');
    await press('Enter');
    expect([messages, isOpen()]).to.eql([[], true]);
  });

  it('leaves a plain hotkey to a text field, and frees it on ending', async () => {
    const app = show(() => [
      html.input().aria('label', 'Path'),
      html.button().add('Go'),
      palette.hotkey('/'),
    ]);
    await press('Tab', '/');
    expect([byRole('textbox').value, isOpen()]).to.eql(['/', false]);
    await press('Tab', '/');
    expect([byRole('combobox').value, isOpen()]).to.eql(['', true]);
    app.dispose();
    const key = new KeyboardEvent('keydown', { key: '/', bubbles: true, cancelable: true });
    expect(document.body.dispatchEvent(key)).to.equal(true);
  });

  it('draws few of 10,000 commands, and scrolls to the last', async () => {
    const many = Array.from({ length: 10_000 }, (_, at) => command(`Command ${at}`));
    show(() => palette.commands(many).defaultOpen());
    await press('ArrowUp');
    const last = byRole('option', 'Command 9999').getBoundingClientRect();
    expect(last.bottom).to.be.closeTo(byRole('listbox').getBoundingClientRect().bottom, 2);
    expect(allByRole('option').length).to.be.below(30);
  });
});
