import {
  allByRole,
  byLabel,
  byRole,
  captureWarnings,
  click,
  expect,
  press,
  rightClick,
  show,
  until,
} from '@tansy/tools/testing';
import { Dialog, Drawer, Entry, Menu, Popover, RadioGroup } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const dialog = Dialog.build().heading('Edit').defaultOpen();
const drawer = Drawer.build().heading('Edit').defaultOpen();
const field = html.input().aria('label', 'Name');
const isModal = () => !!document.querySelector(':modal');

describe('A long modal', () => {
  const fields = Array.from({ length: 30 }, (_, n) => Entry.build().label(`Field ${n}`));
  const radios = RadioGroup.build()
    .label('Size')
    .options(['S', 'M'].map((value) => ({ value, label: value })))
    .defaultValue('M');
  for (const [name, modal] of Object.entries({ Dialog: dialog, Drawer: drawer })) {
    it(`starts at the first control of a ${name}'s form`, async () => {
      show(() => modal.footer(html.button().add('Save')).add(html.form().add(fields)));
      await until(isModal);
      expect(document.activeElement === byLabel('Field 0')).to.equal(true);
    });
  }

  it('starts at the chosen one of its first radios', async () => {
    show(() => dialog.add(radios, fields));
    await until(isModal);
    expect(document.activeElement === byRole('radio', 'M')).to.equal(true);
  });
});

describe('A Dialog inside hidden content', () => {
  const page = html
    .button()
    .on('click', () => 'page')
    .add('Page');
  for (const [name, wrap] of Object.entries({
    'display: none': (hidden) => html.div().hidden(hidden),
    'closed details': (hidden) => html.details().open(!hidden).add(html.summary().add('More')),
    'content-visibility': (hidden) =>
      html.div().style(css().contentVisibility(hidden ? 'hidden' : 'visible')),
  })) {
    it(`warns and blocks nothing under ${name}, and shows when that does`, async () => {
      const warnings = captureWarnings();
      let hidden = true;
      const { messages, rerender } = show(() => [
        page,
        wrap(hidden).add(dialog.heading(name).add(field)),
      ]);
      await until(() => warnings.length);
      expect(warnings[0]).to.include(`"${name}" is open inside hidden content`);
      for (let turn = 1; turn <= 2; turn++) {
        await click(byRole('button', 'Page'));
        expect([messages.length, getComputedStyle(document.body).overflowY]).to.eql([
          turn,
          'visible',
        ]);
        hidden = false;
        rerender();
        await until(() => isModal() && document.activeElement.localName === 'input');
        await new Promise((seen) => new IntersectionObserver(seen).observe(byRole('dialog')));
        hidden = true;
        rerender();
        await until(() => !isModal());
      }
    });
  }
});

describe("An overlay inside a context menu's area", () => {
  const menu = Menu.build()
    .label('Row')
    .items([{ value: 'a', label: 'A' }]);
  const popover = Popover.build().label('P').trigger(html.button().add('Open')).defaultOpen();
  for (const [name, overlay] of Object.entries({
    Dialog: dialog,
    Drawer: drawer,
    Popover: popover,
  })) {
    it(`leaves a ${name} the browser's own menu`, async () => {
      const prevented = [];
      const note = (event) => (prevented.push(event.defaultPrevented), event.preventDefault());
      show(() =>
        html
          .div()
          .on('contextmenu', note)
          .add(menu.add(overlay.add(field))),
      );
      await until(() => document.activeElement.localName === 'input');
      await Promise.all(document.getAnimations().map(({ finished }) => finished));
      await rightClick(byLabel('Name'));
      expect(prevented).to.eql([false]);
      await press('Shift+F10');
      expect(allByRole('menu')).to.eql([]);
    });
  }

  it('still opens an area of its own', async () => {
    show(() => menu.add(dialog.add(menu.label('Inner').add(field))));
    await until(isModal);
    await rightClick(byLabel('Name'));
    expect(allByRole('menu').map((each) => each.ariaLabel)).to.eql(['Inner']);
  });
});

describe('An overlay inside a label', () => {
  const popover = Popover.build().label('P').trigger(html.button().add('Open')).defaultOpen();
  for (const [name, overlay] of Object.entries({ Dialog: dialog, Popover: popover })) {
    it(`keeps a click on a ${name}'s text from that label's control`, async () => {
      const box = html.input().type('checkbox');
      const content = [html.h3().add('Terms'), html.label().add(box, 'Own')];
      show(() => html.label().add(box, 'Agree', overlay.add(content)));
      await until(() => document.activeElement.localName === 'input');
      await Promise.all(document.getAnimations().map(({ finished }) => finished));
      await click(byRole('heading', 'Terms'));
      await click(document.querySelector('label label'));
      expect([...document.querySelectorAll('input')].map(({ checked }) => checked)).to.eql([
        false,
        true,
      ]);
    });
  }
});
