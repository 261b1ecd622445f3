import {
  byRole,
  captureWarnings,
  click,
  descriptionOf,
  expect,
  press,
  type,
  until,
} from '@tansy/tools/testing';
import { Combobox } from 'tansy-ui/elements';
import { open as openForm } from '../form/form.fixture.js';
import { isOpen, open } from '../../shared/listbox/choice.fixture.js';

const options = [
  { value: 'wales', label: 'Newport', group: 'Wales' },
  { value: 'england', label: 'Newport', group: 'England' },
  { value: 'york', label: 'York', group: 'England' },
];
const create = (text) => `new ${text}`;
const send = () => click(byRole('button', 'Send'));

describe('Combobox: options with one label', () => {
  for (const [how, leave] of [
    ['Tab', () => press('Shift+Tab')],
    ['Enter', () => press('Enter')],
    ['a click elsewhere', send],
  ]) {
    for (const props of [{}, { multiple: true }, { defaultValue: 'wales', create }]) {
      it(`takes the active one on ${how}, given [${Object.keys(props)}]`, async () => {
        const { box, data } = open(Combobox, { options, ...props });
        box.select();
        await type('Newport');
        await press('ArrowDown');
        await leave();
        expect(data()).to.eql(['england']);
      });
    }
  }

  it('takes on Tab an option that the arrows went to, whatever was typed', async () => {
    const { changes } = open(Combobox, { options, create });
    await type('new');
    await press('ArrowDown', 'Shift+Tab');
    expect(changes).to.eql(['england']);
  });

  it('keeps the second when its name is typed again', async () => {
    const { box, changes } = open(Combobox, { options, defaultValue: 'england' });
    box.select();
    await type('newport');
    await press('Enter');
    expect([changes, box.value]).to.eql([[], 'Newport']);
  });

  it('passes over one that is disabled', async () => {
    const { changes } = open(Combobox, {
      options: [{ ...options[0], disabled: true }, options[1]],
    });
    await type('Newport');
    await send();
    expect(changes).to.eql(['england']);
  });

  it('does not guess for text that was filled in', () => {
    const { box, submits } = open(Combobox, { options, create });
    box.value = 'Newport';
    box.form.requestSubmit();
    expect(submits).to.eql([[]]);
  });
});

describe('Combobox: text that is committed before its options come', () => {
  function server() {
    const asked = [];
    const load = (query) =>
      new Promise((resolve, reject) => asked.push({ query, resolve, reject }));
    return { load, asked, answer: (found = options) => asked.at(-1).resolve(found) };
  }
  function loading(props) {
    const { load, ...rest } = server();
    return { ...rest, ...open(Combobox, { load, loadDelay: 0, create, ...props }) };
  }

  for (const keys of [['Shift+Tab'], ['Enter'], ['Escape', 'Shift+Tab']]) {
    for (const [text, value] of [
      ['york', 'york'],
      ['Yo', 'new Yo'],
    ]) {
      it(`makes "${text}" ${value} after ${keys.join(', ')}`, async () => {
        const { box, changes, submits, answer } = loading();
        await type(text);
        await press(...keys);
        expect([changes, box.value]).to.eql([[], text]);
        answer();
        await until(() => changes.length && !isOpen());
        expect([changes, submits]).to.eql([[value], []]);
      });
    }
  }

  for (const props of [{ defaultValue: 'old' }, { required: true }, { create: undefined }]) {
    it(`holds two submits and then sends one, given [${Object.keys(props)}]`, async () => {
      const { box, submits, asked, answer } = loading(props);
      box.select();
      await type('York');
      await send();
      await send();
      expect([submits, asked.length]).to.eql([[], 4]);
      answer();
      await until(() => submits.length);
      await press('Shift');
      expect(submits).to.eql([['york']]);
    });
  }

  it('loads for text that was filled in', async () => {
    const { box, submits, asked, answer } = loading();
    box.value = 'York';
    box.form.requestSubmit();
    await until(() => asked.length);
    answer();
    await until(() => submits.length);
    expect(submits).to.eql([['york']]);
  });

  it('gives up the submit when the user types on', async () => {
    const { box, changes, submits, answer } = loading();
    await type('Yor');
    await send();
    box.focus();
    await press('End', 'k');
    answer();
    await until(() => box.hasAttribute('aria-activedescendant'));
    expect([changes, submits]).to.eql([[], []]);
  });

  it('keeps the text and sends nothing if the load fails, and loads again for the next submit', async () => {
    captureWarnings();
    const { box, submits, asked, answer } = loading();
    await type('York');
    await send();
    asked.at(-1).reject(new Error('Offline'));
    await until(() => box.ariaInvalid);
    expect([box.value, submits, descriptionOf(box)]).to.eql([
      'York',
      [],
      'The options could not be loaded.',
    ]);
    await send();
    answer();
    await until(() => submits.length);
    expect([submits, box.ariaInvalid]).to.eql([[['york']], null]);
  });

  for (const how of ['its button', 'its model']) {
    it(`holds a Form that is submitted by ${how}`, async () => {
      const { load, answer } = server();
      const city = Combobox.build().label('City').load(load).loadDelay(0).create(create).required();
      const { form, submits } = openForm({ initial: { city: null } }, (model) =>
        city.bind(model.field('city')),
      );
      byRole('combobox').focus();
      await type('York');
      if (how === 'its model') void form.submit();
      else {
        await press('Escape');
        await send();
      }
      await press('Shift');
      expect(submits).to.eql([]);
      answer();
      await until(() => submits.length);
      expect(submits).to.eql([{ city: 'york' }]);
    });
  }
});
