import {
  afterTest,
  allByRole,
  byRole,
  click,
  doubleClick,
  expect,
  show,
  until,
} from '@tansy/tools/testing';
import { Combobox, confirmDialog, FileInput, Menu, Row, Tabs, Tag, toast } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const settled = () =>
  Promise.resolve().then(() =>
    Promise.all(document.getAnimations().map(({ finished }) => finished)),
  );
const NAMES = ['1', '2', '3'];
const page = html
  .button()
  .style(css().position('fixed').inset(0).size('100%'))
  .on('click', () => 'page')
  .add('Page');

describe('A double click', () => {
  it('on the middle toast undoes that one alone', async () => {
    const undone = [];
    for (const name of NAMES) {
      const action = { label: 'Undo', run: () => undone.push(name) };
      afterTest(toast(name, { action, duration: Infinity }).close);
    }
    await settled();
    await doubleClick(allByRole('button', 'Undo')[1]);
    expect(undone).to.eql(['2']);
    await click(allByRole('button', 'Undo')[1]);
    expect(undone).to.eql(['2', '3']);
  });

  it('on the last toast, or on a menu item, does not press the page under it', async () => {
    const menu = Menu.build()
      .label('File')
      .items([{ value: 'a', label: 'Save' }])
      .on('select', (value) => value);
    const { messages } = show(() => [page, html.div().style(css().position('relative')).add(menu)]);
    afterTest(toast('Saved').close);
    await settled();
    await doubleClick(byRole('button', 'Dismiss'));
    await click(byRole('button', 'File'));
    await doubleClick(byRole('menuitem'));
    expect(messages).to.eql(['a']);
  });

  it('answers one question, and not the next too', async () => {
    const asking = new AbortController();
    afterTest(() => asking.abort());
    const ask = (heading) => confirmDialog({ heading, signal: asking.signal }).catch(() => {});
    void ask('First').then(() => ask('Second'));
    await settled();
    await doubleClick(byRole('button', 'OK'));
    expect(
      allByRole('dialog', 'Second').length + allByRole('alertdialog', 'Second').length,
    ).to.equal(1);
  });

  const options = NAMES.map((value) => ({ value, label: value }));
  const files = NAMES.map((name) => new File([], name));
  for (const [name, view] of Object.entries({
    tag: (left, keep) =>
      Row.build().add(
        left.map((label) =>
          Tag.build()
            .label(label)
            .removable()
            .on('remove', () => keep(left.filter((each) => each !== label))),
        ),
      ),
    "Combobox's tag": (left, keep) =>
      Combobox.build().label('L').multiple().options(options).value(left).on('change', keep),
    file: (left, keep) =>
      FileInput.build()
        .label('L')
        .multiple()
        .value(files.filter((file) => left.includes(file.name)))
        .on('change', (now) => keep(now.map((file) => file.name))),
    tab: (left, keep) =>
      Tabs.build()
        .label('L')
        .items(left.map((value) => ({ value, label: value, closable: true, content: value })))
        .on('close', (value) => keep(left.filter((each) => each !== value))),
  })) {
    it(`removes one ${name}`, async () => {
      let left = NAMES;
      show(() => view(left, (now) => (left = now)));
      await doubleClick(document.querySelectorAll('[data-part=remove], [data-part=close]')[1]);
      await until(() => left.length < 3);
      expect(left).to.eql(['1', '3']);
    });
  }
});
