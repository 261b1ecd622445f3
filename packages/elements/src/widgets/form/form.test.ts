import {
  allByRole,
  axeViolations,
  byRole,
  click,
  descriptionOf,
  expect,
  mouseDown,
  mouseUp,
  press,
  type,
  until,
} from '@tansy/tools/testing';
import { atom, component } from 'tansy-ui/core';
import { Accordion, Combobox, createForm, DatePicker, Entry, Tabs } from 'tansy-ui/elements';
import { each, html } from 'tansy-ui/html';
import * as v from 'valibot';
import * as z from 'zod';
import { errorOf, input, open } from './form.fixture.js';

const send = () => click(byRole('button', 'Send'));
async function fill(label, text, key = 'Tab') {
  await click(input(label));
  await press('ControlOrMeta+a');
  await type(text);
  await press(key);
}

const initial = { age: null, box: { size: 1 } };
const both = (_, field) => [field('age'), field('box.size')];
const schemas = {
  Zod: z.object({
    age: z.number('Say').min(18, 'Young'),
    box: z.object({ size: z.number().max(9, 'Large').transform(String) }),
  }),
  Valibot: v.objectAsync({
    age: v.pipe(v.number('Say'), v.minValue(18, 'Young')),
    box: v.object({ size: v.pipe(v.number(), v.maxValue(9, 'Large'), v.transform(String)) }),
  }),
};

for (const [name, schema] of Object.entries(schemas)) {
  describe(`Form with ${name}`, () => {
    it('shows an error once its field is left, and clears it as it is mended', async () => {
      open({ initial, schema }, both);
      await fill('age', '16', 'ArrowUp');
      expect(errorOf('age')).to.equal('');
      await press('Tab');
      expect([errorOf('age'), errorOf('box.size')]).to.eql(['Young', '']);
      await press('Shift+Tab', 'ArrowUp');
      expect(errorOf('age')).to.equal('');
    });

    it('focuses the first error of a failed submit, keeps all input, then sends the output', async () => {
      const { submits, container } = open({ initial, schema }, (_, field) =>
        both(_, field).toReversed(),
      );
      await fill('box.size', '12');
      await send();
      expect([errorOf('age'), errorOf('box.size')]).to.eql(['Say', 'Large']);
      expect([document.activeElement, input('box.size').value]).to.eql([input('box.size'), '12']);
      expect(await axeViolations(container)).to.eql([]);
      await fill('box.size', '3');
      await fill('age', '30', 'Enter');
      expect(submits).to.eql([{ age: 30, box: { size: '3' } }]);
    });
  });
}

describe('Form', () => {
  it("holds to its controls' own rules, with no schema", async () => {
    const { submits } = open({ initial }, (_, field) => [
      field('age').required(),
      field('box.size'),
    ]);
    await send();
    expect([errorOf('age'), document.activeElement]).to.eql(['This is required.', input('age')]);
    await fill('age', '5');
    await fill('box.size', '1 2 x', 'Enter');
    expect([errorOf('age'), submits, input('box.size').value]).to.eql(['', [], '1 2 x']);
    await fill('box.size', '2', 'Enter');
    expect(submits).to.eql([{ age: 5, box: { size: 2 } }]);
  });

  it('does not move a button from under the pointer that is leaving a field', async () => {
    open({ initial, schema: schemas.Zod }, both);
    await click(input('age'));
    await mouseDown(byRole('button', 'Send'));
    expect(errorOf('age')).to.equal('');
    await mouseUp();
    expect(errorOf('age')).to.equal('Say');
  });

  it('shows and focuses an error that belongs to no control', async () => {
    open({ initial, schema: schemas.Zod }, (_, field) => field('box.size'));
    expect(allByRole('alert')).to.eql([]);
    await send();
    expect([byRole('alert').textContent, document.activeElement]).to.eql(['Say', byRole('alert')]);
  });

  it('drops the stale answers of a check, and waits for it on submit', async () => {
    const asked = [];
    const age = (value, { signal }) =>
      new Promise((answer) => asked.push({ value, signal, answer }));
    const { form, submits } = open({ initial, checks: { age } }, both);
    for (const text of ['1', '2']) {
      await fill('age', text);
      await until(() => asked.at(-1)?.value === Number(text));
    }
    asked[1].answer('Taken');
    asked[0].answer('Stale');
    await until(() => errorOf('age'));
    expect([errorOf('age'), asked[0].signal.aborted]).to.eql(['Taken', true]);
    await fill('age', '3', 'Enter');
    expect([errorOf('age'), submits, form.field('age').checking()]).to.eql(['', [], true]);
    asked[2].answer();
    await until(() => submits.length);
    expect([submits[0].age, asked.length]).to.eql([3, 3]);
  });

  it('checks again when another field that the check reads changes', async () => {
    let runs = 0;
    const to = (value, { values }) => (runs++, value < values.from ? 'Early' : undefined);
    const { submits } = open(
      { initial: { from: 5, to: 9, other: 0 }, checks: { to } },
      (_, field) => ['from', 'to', 'other'].map(field),
    );
    await fill('to', '3');
    await until(() => errorOf('to'));
    await fill('from', '1');
    await until(() => !errorOf('to') && runs === 2);
    await fill('other', '7', 'Enter');
    await until(() => submits.length);
    expect(runs).to.equal(2);
    await fill('from', '4', 'Enter');
    await until(() => errorOf('to'));
    expect(submits).to.eql([{ from: 1, to: 3, other: 7 }]);
  });

  it('does not send on the word of a check that read an old value late', async () => {
    let go;
    const wait = new Promise((resolve) => (go = resolve));
    const to = async (value, { values }) => (await wait, value < values.from ? 'Early' : undefined);
    const { submits } = open({ initial: { from: 1, to: 9 }, checks: { to } }, (_, field) =>
      ['from', 'to'].map(field),
    );
    await fill('to', '3');
    await fill('from', '4', 'Enter');
    go();
    await until(() => errorOf('to'));
    expect(submits).to.eql([]);
  });

  const section = (content) => ({ value: 'more', label: 'More', content });
  const hiders = {
    'a closed section': (content) => Accordion.build().items([section(content)]),
    'a tab that is kept alive': (content) =>
      Tabs.build()
        .label('Parts')
        .keepAlive()
        .items([section(content), { value: 'rest', label: 'Rest' }]),
    'closed details': (content) => html.details().add(html.summary().add('More'), content),
  };
  for (const [name, hide] of Object.entries(hiders)) {
    it(`opens ${name} to focus its error`, async () => {
      open({ initial }, (_, field) => hide(field('age').required()));
      for (const other of allByRole('tab', 'Rest')) await click(other);
      await send();
      await until(() => document.activeElement.role === 'spinbutton');
      expect(errorOf('age')).to.equal('This is required.');
    });
  }

  it('drops an error with the draft or the rule that caused it', async () => {
    const needed = atom(true);
    open({ initial: { age: null, day: null } }, (form, field) => [
      field('age').required(needed.get()),
      DatePicker.build().label('Day').bind(form.field('day')),
    ]);
    const day = byRole('textbox', 'Day');
    await click(day);
    await press('9', 'Enter');
    await until(() => errorOf('age') && descriptionOf(day).includes('Write it like'));
    await click(day);
    await press('Escape');
    await until(() => !descriptionOf(day).includes('Write it like'));
    needed.set(false);
    await until(() => !errorOf('age'));
    expect(input('age').ariaInvalid).to.equal(null);
  });

  it('is clean after a reset to values that are null', async () => {
    const empty = { note: null, tags: null };
    const { form } = open({ initial: empty }, ({ field }) => [
      Entry.build().label('Note').bind(field('note')),
      Combobox.build().label('Tags').multiple().bind(field('tags')),
    ]);
    await click(byRole('textbox', 'Note'));
    await type('x');
    await click(byRole('button', 'Reset'));
    expect([form.values.get(), form.dirty.get(), byRole('textbox').value]).to.eql([
      empty,
      false,
      '',
    ]);
  });

  it("cannot be sent twice, and puts the server's errors beside their fields", async () => {
    const requests = [];
    const onSubmit = () => new Promise((answer, fail) => requests.push({ answer, fail }));
    const { form, submits, errors } = open({ initial, onSubmit }, both);
    await send();
    await fill('age', '7', 'Enter');
    expect([requests.length, form.pending.get()]).to.eql([1, true]);
    requests[0].answer({
      fields: { age: 'About the old value', 'box.size': 'Sold out' },
      message: 'No',
    });
    await until(() => document.activeElement === input('box.size'));
    expect([errorOf('age'), errorOf('box.size'), byRole('alert').textContent]).to.eql([
      '',
      'Sold out',
      'No',
    ]);
    await press('ArrowUp');
    expect(errorOf('box.size')).to.equal('');

    await send();
    requests[1].fail(new Error('down'));
    await until(() => allByRole('alert').length);
    expect([byRole('alert').textContent, errors]).to.eql([
      'This could not be sent. Nothing was lost: try again.',
      ['down'],
    ]);
    await send();
    requests[2].answer();
    await until(() => submits.length);
    expect([submits, form.dirty.get(), allByRole('alert')]).to.eql([
      [{ age: 7, box: { size: 2 } }],
      false,
      [],
    ]);
  });

  it('knows when it is dirty, and resets values, drafts and errors', async () => {
    const { form, flush } = open({ initial, schema: schemas.Zod }, both);
    await fill('box.size', '12');
    await fill('age', 'x');
    expect([form.dirty.get(), form.field('age').dirty()]).to.eql([true, false]);
    await click(byRole('button', 'Reset'));
    const shown = () => ['age', 'box.size'].map((label) => input(label).value + errorOf(label));
    expect([shown(), form.dirty.get(), form.values.get()]).to.eql([['', '1'], false, initial]);
    form.reset({ age: 40, box: { size: 4 } });
    flush();
    expect([shown(), form.dirty.get()]).to.eql([['40', '4'], false]);
  });

  it('aborts a submit when it is reset or ends', async () => {
    const signals = [];
    const onSubmit = (_, signal) => new Promise(() => signals.push(signal));
    const { form, dispose } = open({ initial, onSubmit }, both);
    await send();
    form.reset();
    await send();
    dispose();
    expect(signals.map(({ aborted }) => aborted)).to.eql([true, true]);
  });

  it('has lists whose rows keep their DOM and errors as they move', async () => {
    const schema = z.object({ rows: z.array(z.object({ n: z.number('Say').max(9, 'Large') })) });
    const rows = (form, field) =>
      each(
        form.list('rows').keys(),
        (key) => key,
        (_, index) => field(`rows.${index}.n`),
      );
    const { form, flush } = open({ initial: { rows: [{ n: 1 }, { n: 2 }] }, schema }, rows);
    const list = form.list('rows');
    await fill('rows.1.n', '12');
    const node = input('rows.1.n');
    await send();
    list.remove(0);
    list.add({ n: null });
    flush();
    expect([input('rows.0.n'), errorOf('rows.0.n'), errorOf('rows.1.n')]).to.eql([
      node,
      'Large',
      '',
    ]);
    list.move(0, 1);
    flush();
    expect([input('rows.1.n'), errorOf('rows.1.n'), errorOf('rows.0.n')]).to.eql([
      node,
      'Large',
      '',
    ]);
    expect(() => list.remove(2)).to.throw('"rows" has no index 2');
  });

  it('renders one field of 200 for a key press', async () => {
    const names = Array.from({ length: 200 }, (_, index) => `f${index}`);
    const renders = [];
    const Text = component(({ field }) => () => {
      renders.push(field.name);
      return html
        .label()
        .add(field.name, html.input().bind(field), field.get().length, field.error());
    });
    const schema = z.object(Object.fromEntries(names.map((name) => [name, z.string().min(1)])));
    const { container } = open(
      { initial: Object.fromEntries(names.map((name) => [name, ''])), schema },
      (form) => {
        renders.push('all');
        return names.map((name) => Text.build().field(form.field(name)));
      },
    );
    await click(container.querySelectorAll('input')[7]);
    renders.length = 0;
    await type('ab');
    expect(renders).to.eql(['f7', 'f7']);
  });

  it('takes __proto__ as a name like any other, and explains bad options', () => {
    const form = createForm({ initial: {} });
    form.field('__proto__.polluted').set(1);
    expect([{}.polluted, form.field('__proto__.polluted').get()]).to.eql([undefined, 1]);
    expect(() => createForm({})).to.throw('initial is undefined');
    expect(() => createForm({ initial: {}, schema: {} })).to.throw('no Standard Schema');
  });
});
