import { allByRole, byRole, click, expect, press, show, until } from '@tansy/tools/testing';
import { Accordion } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const item = (value, more) => ({
  value,
  label: value,
  content: html.p().id(`in-${value}`).add('Text'),
  ...more,
});
const accordion = Accordion.build()
  .items([item('A'), item('B', { disabled: true }), item('C')])
  .on('change', (open) => open.join(''));
const open = () =>
  allByRole('button')
    .filter((each) => each.ariaExpanded === 'true')
    .map((each) => each.textContent);

describe('Accordion', () => {
  for (const [multiple, expected] of [
    [false, ['A', 'C', '', 'A']],
    [true, ['A', 'AC', 'A', '']],
  ]) {
    it(`opens ${multiple ? 'several' : 'one'} by the keyboard`, async () => {
      const { messages } = show(() => accordion.multiple(multiple));
      byRole('button', 'A').focus();
      await press('Enter', 'ArrowDown', 'Space', 'Space', 'Home', 'Enter');
      expect(messages).to.eql(expected);
    });
  }

  it('stays as a parent keeps it, and gives the messages of content to the writer', async () => {
    const content = html
      .button()
      .on('click', () => 'inner')
      .add('Inner');
    const { messages } = show(() =>
      accordion.items([item('A', { content }), item('C')]).value(['A']),
    );
    for (const name of ['C', 'Inner']) await click(byRole('button', name));
    expect([open(), messages]).to.eql([['A'], ['C', 'inner']]);
  });

  it('opens the section that the browser finds something in', async () => {
    show(() => accordion);
    expect(document.getElementById('in-C').checkVisibility()).to.equal(false);
    location.hash = 'in-C';
    await until(() => open().length);
    expect([open(), document.getElementById('in-C').checkVisibility()]).to.eql([['C'], true]);
  });

  it('has no axe violation in any theme', async () => {
    expect(
      await violationsInThemes((name) =>
        accordion.items([item(name), item('C')]).defaultValue([name]),
      ),
    ).to.eql([]);
  });
});
