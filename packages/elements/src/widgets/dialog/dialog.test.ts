import {
  afterTest,
  byRole,
  captureWarnings,
  click,
  emulateMedia,
  expect,
  press,
  run,
  show,
  until,
} from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { html } from 'tansy-ui/html';
import { Dialog } from './dialog.js';

const edit = Dialog.build().heading('Edit');
const button = (name) => html.button().add(name);
const isOpen = () => document.querySelector('dialog:modal') !== null;

describe('Dialog', () => {
  it('closes itself when uncontrolled, and a render does not reopen it', async () => {
    const { messages, rerender } = show(() =>
      edit.defaultOpen(true).on('close', ({ reason }) => reason),
    );
    await until(isOpen);
    await press('Escape');
    rerender();
    expect([isOpen(), messages]).to.deep.equal([false, ['escape']]);
  });

  it("follows a script's close() when uncontrolled, with no event", async () => {
    const { messages, container } = show(() => edit.defaultOpen(true).on('close', () => 'closed'));
    await until(isOpen);
    byRole('dialog').close();
    await until(() => !container.textContent);
    expect([isOpen(), messages]).to.deep.equal([false, []]);
  });

  it('opens by set when held, closes itself, and opens again', async () => {
    class Holder extends Element {
      heard = [];
      dialog = edit
        .on('close', ({ reason }) => reason)
        .add(button('Ping').on('click', () => 'ping'))
        .init(this.orders);
      update(message) {
        this.heard.push(message);
        if (message === 'open') this.dialog.set({ open: true });
      }
      view() {
        return [button('Open').on('click', () => 'open'), this.dialog];
      }
    }
    const { element } = run(Holder);
    for (let turn = 0; turn < 2; turn++) {
      await click(byRole('button', 'Open'));
      expect([isOpen(), element.dialog.open]).to.deep.equal([true, true]);
      await press('Enter', 'Escape');
      expect([isOpen(), element.dialog.open]).to.deep.equal([false, false]);
    }
    expect(element.heard.join(' ')).to.equal('open ping escape open ping escape');
  });

  it('warns about an empty heading', async () => {
    const warnings = captureWarnings();
    show(() => edit.heading(' ').open(true));
    await until(isOpen);
    expect(warnings.join()).to.contain('without a name');
  });

  it('animates unless motion is reduced', async () => {
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    for (const [reducedMotion, count] of [
      ['no-preference', 1],
      ['reduce', 0],
    ]) {
      await emulateMedia({ reducedMotion });
      const { dispose } = show(() => edit.open(true));
      await until(isOpen);
      expect(byRole('dialog').getAnimations().length).to.equal(count);
      dispose();
    }
  });
});
