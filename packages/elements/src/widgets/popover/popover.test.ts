import {
  allByRole,
  byLabel,
  byRole,
  click,
  expect,
  press,
  show,
  stage,
  until,
} from '@tansy/tools/testing';
import { define } from 'tansy-ui/core';
import { Button, confirmDialog, Entry, Popover } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const bare = Popover.build().label('Share').trigger(Button.build().label('Open'));
const popover = bare
  .on('open', () => 'open')
  .on('close', () => 'close')
  .add(Entry.build().label('Name'));
const opener = () => byRole('button', 'Open');
const isOpen = () => allByRole('dialog', 'Share').length > 0;

describe('Popover', () => {
  for (const [width, side] of [
    ['100px', 'right'],
    ['95vw', 'bottom'],
  ]) {
    it(`goes to the ${side} of a trigger that is ${width} wide, when it is asked to the end`, async () => {
      const trigger = html.button().style(css().inlineSize(width)).add('Open');
      show(() => popover.trigger(trigger).placement('end'));
      await click(opener());
      await until(() => byRole('dialog').dataset.side === side);
      expect(byRole('dialog').offsetWidth).to.be.above(200);
    });
  }

  it('marks its trigger, which opens and closes it', async () => {
    const { messages } = show(() => popover);
    expect([opener().ariaHasPopup, opener().ariaExpanded]).to.eql(['dialog', 'false']);
    await click(opener());
    expect(opener().getAttribute('aria-controls')).to.equal(byRole('dialog', 'Share').id);
    expect([opener().ariaExpanded, document.activeElement]).to.eql(['true', byLabel('Name')]);
    await click(opener());
    expect([isOpen(), messages]).to.eql([false, ['open', 'close']]);
  });

  it('closes when Tab leaves it, and lets the focus go on', async () => {
    show(() => [popover.defaultOpen(), html.button().add('Next')]);
    await press('Tab');
    expect([isOpen(), document.activeElement]).to.eql([false, byRole('button', 'Next')]);
  });

  it('stays open when its parent refuses', async () => {
    const { messages } = show(() => popover.open(true));
    await press('Escape');
    expect([isOpen(), messages]).to.eql([true, ['close']]);
  });

  it('outlasts a dialog that its content opens', async () => {
    const ask = () => void confirmDialog({ heading: 'Sure?', message: 'Really?' });
    show(() => bare.defaultOpen().add(html.button().on('click', ask).add('Ask')));
    await press('Enter');
    await until(() => allByRole('alertdialog').length);
    await press('Escape');
    expect([isOpen(), document.activeElement.textContent]).to.eql([true, 'Ask']);
  });

  it('goes to the end side from right to left', async () => {
    show(() => html.div().dir('rtl').add(popover.placement('end')));
    await click(opener());
    expect(byRole('dialog').dataset.side).to.equal('left');
  });

  it('finds its trigger in a slot', async () => {
    define('test-popover', Popover);
    const container = stage();
    container.innerHTML =
      '<test-popover label="Share"><button slot="trigger">Open</button><input aria-label="Name"></test-popover>';
    await until(() => opener().ariaHasPopup);
    await click(opener());
    expect([opener().ariaExpanded, document.activeElement]).to.eql(['true', byLabel('Name')]);
    await press('Escape');
    expect([opener().ariaExpanded, document.activeElement]).to.eql(['false', opener()]);
  });
});
