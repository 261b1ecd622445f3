import {
  allByRole,
  byRole,
  click,
  descriptionOf,
  press,
  expect,
  mouseDown,
  mouseUp,
  run,
  type,
  until,
} from '@tansy/tools/testing';
import { atom, component, whenIdle } from 'tansy-ui/core';
import {
  Button,
  createForm,
  Dialog,
  Entry,
  Form,
  SpinEntry,
  Tabs,
  TextArea,
} from 'tansy-ui/elements';
import { errorOf, input, open } from './form.fixture.js';

async function send() {
  await whenIdle();
  await click(byRole('button', 'Send'));
  await whenIdle();
}
const focused = (label) =>
  until(() => allByRole('spinbutton', label).includes(document.activeElement));
const tabs = (label, ...contents) =>
  Tabs.build()
    .label(label)
    .items(contents.map((content, at) => ({ value: `${at}`, label: `${label} ${at}`, content })));
const initial = { a: null, b: null };

describe('A Form with fields that are not drawn', () => {
  it('holds the rules in a tab that was never opened, at any depth, and opens it', async () => {
    const { submits, container } = open({ initial }, (_, field) =>
      tabs('Outer', field('a'), tabs('Inner', 'Text', field('b').required())),
    );
    await send();
    await focused('b');
    expect([errorOf('b'), submits]).to.eql(['This is required.', []]);
    await type('2');
    await click(byRole('tab', 'Outer 0'));
    await send();
    expect(submits).to.eql([{ a: null, b: 2 }]);
    expect(container.querySelectorAll('[role=tabpanel]').length).to.equal(1);
  });

  for (const Control of [Entry, TextArea]) {
    it(`holds the lengths of ${Control.name} for text that was not typed into this control`, async () => {
      const { form, submits } = open({ initial: { a: 'ab' } }, ({ field }) =>
        tabs(
          'Tab',
          'Text',
          Control.build().label('a').locale('en').minLength(3).maxLength(4).bind(field('a')),
        ),
      );
      await send();
      expect(descriptionOf(byRole('textbox', 'a'))).to.contain('too short');
      form.field('a').set('abcde');
      await send();
      expect(descriptionOf(byRole('textbox', 'a'))).to.contain('too long');
      await press('End', 'Backspace');
      await send();
      expect(submits).to.eql([{ a: 'abcd' }]);
    });
  }

  it("opens the tab of a server's error", async () => {
    const onSubmit = () => ({ fields: { b: 'Taken' } });
    open({ initial, onSubmit }, (_, field) => tabs('Tab', field('a'), field('b')));
    await send();
    await focused('b');
    expect(errorOf('b')).to.equal('Taken');
  });

  it('leaves out tabs that are alternatives, and a field that the view has dropped', async () => {
    const shown = atom(true);
    const { submits } = open({ initial }, (_, field) => [
      shown.get() && field('a').required(),
      tabs('Tab', 'Text', field('b').required()).alternatives(),
    ]);
    shown.set(false);
    await send();
    expect(submits).to.eql([initial]);
  });

  it('keeps the rules of an earlier step, and names the field', async () => {
    const step = atom('a');
    const { form, submits } = open({ initial: { a: 1, b: 1 }, keepRules: true }, (_, field) =>
      field(step.get()).key(step.get()).required().max(5),
    );
    await click(input('a'));
    step.set('b');
    await until(() => allByRole('spinbutton', 'b').length);
    form.field('a').set(null);
    await send();
    expect([byRole('alert').textContent, submits]).to.eql(['a: This is required.', []]);
    form.field('a').set(3);
    await send();
    expect(submits).to.eql([{ a: 3, b: 1 }]);
  });

  it('lets the app go to the step of an error, and say which rules still apply', async () => {
    const step = atom('a');
    const keepRules = (path, values) => values.b !== 0;
    const onInvalid = ([path]) => step.set(path);
    const { form, submits } = open({ initial: { a: 9, b: 1 }, keepRules, onInvalid }, (_, field) =>
      field(step.get()).key(step.get()).max(5),
    );
    await click(input('a'));
    step.set('b');
    await send();
    await focused('a');
    expect(errorOf('a')).to.contain('5');
    step.set('b');
    form.field('b').set(0);
    await send();
    expect(submits).to.eql([{ a: 9, b: 0 }]);
  });
});

describe('A Button outside its form', () => {
  it("submits from a Dialog's footer, which no error moves from under the pointer", async () => {
    const [sent, refused] = [[], []];
    run(
      component(() => {
        const form = createForm({
          initial,
          onSubmit: (values) => void sent.push(values),
          onInvalid: (paths) => refused.push(paths),
        });
        const field = SpinEntry.build().label('a').locale('en').required().bind(form.field('a'));
        const save = Button.build().label('Send').type('submit').form('edit');
        return () =>
          Dialog.build()
            .heading('Edit')
            .open()
            .footer(save)
            .add(Form.of(form).id('edit').add(field));
      }),
    );
    await until(() => allByRole('spinbutton', 'a').length);
    await click(input('a'));
    await mouseDown(byRole('button', 'Send'));
    expect(errorOf('a')).to.equal('');
    await mouseUp();
    await focused('a');
    await type('4');
    await send();
    expect([refused, sent]).to.eql([[['a']], [{ a: 4, b: null }]]);
  });
});
