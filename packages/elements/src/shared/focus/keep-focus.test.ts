import { afterTest, byRole, click, expect, press, show, stage, until } from '@tansy/tools/testing';
import { Dialog, Drawer, Popover } from 'tansy-ui/elements';
import 'tansy-ui/elements/define/dialog';
import { html } from 'tansy-ui/html';

const button = (name) => html.button().key(name).add(name);
const focusIs = (name) => until(() => document.activeElement === byRole('button', name));

for (const [name, overlay] of Object.entries({
  Dialog: Dialog.build().heading('H').defaultOpen(),
  Drawer: Drawer.build().heading('H').defaultOpen(),
  Popover: Popover.build().label('H').trigger(button('Open')).defaultOpen(),
})) {
  describe(`${name}: the focus`, () => {
    async function pressMiddle(change) {
      const state = { done: false };
      const middle = button('Middle').on('click', () => (state.done = true));
      const app = show(() =>
        overlay.add(button('First'), state.done ? change(middle) : middle, button('Last')),
      );
      await focusIs('First');
      await press('Tab', 'Enter');
      return () => ((state.done = false), app.rerender());
    }

    for (const [how, change] of Object.entries({
      removes: () => null,
      hides: (own) => own.hidden(true),
    })) {
      it(`goes to the next control from one that ${how} itself`, async () => {
        await pressMiddle(change);
        expect(document.activeElement.textContent).to.equal('Last');
      });
    }

    it('waits on the box for a control that disables itself', async () => {
      const enable = await pressMiddle((own) => own.disabled(true));
      expect(document.activeElement === byRole('dialog')).to.equal(true);
      enable();
      await focusIs('Middle');
    });

    it('follows a click that makes the field that had it go', async () => {
      let editing = true;
      const field = html
        .input()
        .aria('label', 'Name')
        .on('blur', () => ((editing = false), 'left'));
      show(() =>
        overlay.add(
          html.div().add(button('First')),
          html.div().add(button('Other')),
          editing && field.autofocus(),
          button('Last'),
        ),
      );
      await until(() => document.activeElement.localName === 'input');
      await Promise.all(document.getAnimations().map(({ finished }) => finished));
      await click(byRole('button', 'First'));
      expect([editing, document.activeElement.textContent]).to.eql([false, 'First']);
    });
  });
}

it('The focus stays in a custom element whose slotted control is removed', async () => {
  const box = stage();
  box.innerHTML =
    '<tansy-dialog heading="H" open><button>One</button><button>Two</button></tansy-dialog>';
  afterTest(() => box.replaceChildren());
  await until(() => document.activeElement.textContent === 'One');
  document.activeElement.remove();
  await until(() => document.activeElement.textContent === 'Two');
});
