import { allByRole, byRole, click, expect, hover, show, until } from '@tansy/tools/testing';
import { Combobox, DatePicker, Dialog, Menu, Popover, Select } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const frame = (id) => html.iframe().id(id).title(id);
const beside = frame('beside').style(css().position('fixed').right(0).bottom(0));
const options = [{ value: 'a', label: 'A' }];
const popover = Popover.build().label('P').trigger(html.button().add('Open'));
const isOpen = () => !!document.querySelector(':popover-open');
const enter = async (id) => {
  await hover(document.getElementById(id));
  await click(document.getElementById(id));
  await until(() => document.activeElement.id === id);
};

describe('A press in an iframe', () => {
  for (const [name, widget, opener = () => allByRole('button').at(-1)] of [
    ['Popover', popover.add('Text')],
    ['Menu', Menu.build().label('Open').items(options)],
    ['Select', Select.build().label('L').options(options), () => byRole('combobox')],
    ['Combobox', Combobox.build().label('L').options(options), () => byRole('combobox')],
    ['DatePicker', DatePicker.build().label('L')],
  ]) {
    it(`closes a ${name}, and keeps the focus`, async () => {
      show(() => [widget, beside]);
      await click(opener());
      await until(isOpen);
      await enter('beside');
      await until(() => !isOpen());
      expect(document.activeElement.id).to.equal('beside');
    });
  }

  it('closes only what that frame is not in', async () => {
    const menu = Menu.build().label('More').items(options);
    const content = popover.add(frame('inside'), menu);
    show(() =>
      Dialog.build()
        .heading('H')
        .defaultOpen()
        .add(content, html.div().style(css().height('250px')), frame('below')),
    );
    await click(byRole('button', 'Open'));
    await click(byRole('button', 'More'));
    await enter('inside');
    await until(() => !allByRole('menu').length);
    expect(isOpen()).to.equal(true);
    await enter('below');
    await until(() => !isOpen());
    expect(allByRole('dialog')).to.have.length(1);
  });
});
