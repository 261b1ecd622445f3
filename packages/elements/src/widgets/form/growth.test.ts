import { byRole, click, descriptionOf, expect, press, type, until } from '@tansy/tools/testing';
import { component } from 'tansy-ui/core';
import { createForm, Entry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import * as z from 'zod';
import { callsOf } from '../../shared/base/calls.fixture.js';
import { FormState } from './form-state.js';
import { open } from './form.fixture.js';

const entry = (form, path) => Entry.build().label(path).bind(form.field(path));
const box = (label) => byRole('textbox', label);
/** Renders on its own, so that the Form around it does not. */
const Alone = component((props) => () => props.view());
const alone = (view) => Alone.build().view(view);

const WORK = [
  // Every read of a value, of an error, and of a control.
  [String.prototype, 'split'],
  [FormState.prototype, 'errorAt'],
  [Element.prototype, 'querySelector'],
];

const schema = z.object({ list: z.array(z.string().min(2, 'Short')) });
const everywhere = (paths) => ({ fields: Object.fromEntries(paths.map((path) => [path, 'No'])) });
const KINDS = {
  'no errors showing': {},
  'errors of its controls': { submits: true },
  "a schema's errors": { options: { schema }, submits: true },
  "a server's errors": { prepare: (form, paths) => form.setErrors(everywhere(paths)) },
  'kept rules': { options: { keepRules: true }, submits: true },
  'a check': { options: { checks: { 'list.1': () => {} }, checkDelay: 60_000 } },
};

async function workOfKeys(size, { options, submits, prepare }) {
  const paths = Array.from({ length: size }, (_, at) => `list.${at}`);
  const { form, container, flush, dispose } = open(
    { initial: { list: paths.map(() => '') }, ...options },
    (model) => [
      paths.map((path) => entry(model, path).required()),
      alone(() => [
        model.dirty.get(),
        model.field('list').error(),
        model.list('list').keys().length,
      ]),
    ],
  );
  const inputs = container.querySelectorAll('input');
  if (submits) await form.submit();
  prepare?.(form, paths);
  flush();
  inputs[1].focus();
  flush();
  const invalid = container.querySelectorAll('[aria-invalid]').length;
  const calls = await callsOf(WORK, () => press('a', 'b', 'c', 'Tab'));
  expect([form.values.get().list[1], inputs[1].ariaInvalid, invalid]).to.eql([
    'abc',
    null,
    submits || prepare ? size : 0,
  ]);
  dispose();
  return calls.map(({ length }) => length);
}

describe('Form: a keystroke', () => {
  for (const [name, kind] of Object.entries(KINDS)) {
    it(`does the same work among 100 fields as among 10, with ${name}`, async () => {
      const few = await workOfKeys(10, kind);
      expect(await workOfKeys(100, kind)).to.eql(few);
      expect(Math.min(...few)).to.be.above(0);
    });
  }

  const hasText = (form) => !!form.field('a').get();
  const RULES = {
    'a rule that reads it': (form) => alone(() => entry(form, 'b').required(hasText(form))),
    'a fieldset that it enables': (form) => {
      const inside = entry(form, 'b').required();
      return alone(() => html.fieldset().disabled(!hasText(form)).add(inside));
    },
    "the page's own call of setCustomValidity": (form) => [
      entry(form, 'b').id('b'),
      alone(() => {
        const message = hasText(form) ? 'This is required.' : '';
        return html.div().onRender(() => document.getElementById('b').setCustomValidity(message));
      }),
    ],
  };
  for (const [name, other] of Object.entries(RULES)) {
    it(`changes the error of another field, by ${name}`, async () => {
      const { form } = open({ initial: { a: '', b: '' } }, (model) => [
        entry(model, 'a'),
        other(model),
      ]);
      await click(box('a'));
      form.field('b').leave();
      await type('x');
      await until(() => form.field('b').error() === 'This is required.');
      await press('Backspace');
      await until(() => form.field('b').error() === undefined);
    });
  }

  it("changes the error of another field, by the schema's rule for both", async () => {
    const same = z
      .object({ a: z.string(), b: z.string() })
      .refine(({ a, b }) => a === b, { path: ['b'], message: 'Differs' });
    const { form } = open({ initial: { a: '', b: 'x' }, schema: same }, (model) =>
      ['a', 'b'].map((path) => entry(model, path)),
    );
    await form.submit();
    await click(box('a'));
    expect(descriptionOf(box('b'))).to.equal('Differs');
    await type('x');
    expect(descriptionOf(box('b'))).to.equal('');
  });

  it('reaches the fields above and below it at once', () => {
    const form = createForm({ initial: { home: { town: 'Ely', codes: [1] } } });
    const read = () => [
      ...['home', 'home.town', 'home.codes.0'].map((path) => form.field(path).get()),
      form.field('home.town').error(),
      form.dirty.get(),
    ];
    form.setErrors({ fields: { 'home.town': 'Where?' } });
    expect(read()).to.eql([{ town: 'Ely', codes: [1] }, 'Ely', 1, 'Where?', false]);
    form.field('home').set({ town: 'Rye', codes: [2] });
    expect(read()).to.eql([{ town: 'Rye', codes: [2] }, 'Rye', 2, undefined, true]);
    form.field('home.town').set('Ely');
    expect(read()).to.eql([{ town: 'Ely', codes: [2] }, 'Ely', 2, 'Where?', true]);
    form.field('home.codes.0').set(1);
    expect(read()).to.eql([{ town: 'Ely', codes: [1] }, 'Ely', 1, 'Where?', false]);
  });
});
