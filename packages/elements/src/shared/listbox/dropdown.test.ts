import {
  allByRole,
  axeViolations,
  byRole,
  click,
  expect,
  positionOf,
  press,
  run,
  swipe,
  until,
  wheel,
} from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { Combobox, Dialog, Select } from 'tansy-ui/elements';
import { css, html, px } from 'tansy-ui/html';
import { defineTheme, themed } from 'tansy-ui/themes';
import {
  active,
  activeOption,
  build,
  CITIES,
  isOpen,
  isSeen,
  listed,
  named,
  open,
} from './choice.fixture.js';

const MANY = Array.from({ length: 10_000 }, (_, value) => ({ value, label: `Item ${value}` }));
const nodes = () => document.querySelectorAll('[role=option]').length;
const place = (option) => [option.ariaPosInSet, option.ariaSetSize].map(Number);

for (const Class of [Select, Combobox]) {
  const text = (box) => (Class === Select ? box.textContent : box.value);
  const pick = async (box, label) => {
    await click(box);
    await click(byRole('option', label));
  };

  describe(`${Class.name}: options`, () => {
    it('keeps values as given, and tells the empty string from no choice', async () => {
      const values = ['New York', '', 0, false, { id: 1 }];
      const options = values.map((value, index) => ({ value, label: `No. ${index}` }));
      const { box, changes, data } = open(Class, { options, required: true });
      const seen = [[data(), box.form.checkValidity()]];
      for (const { label, value } of options) {
        await pick(box, label);
        expect(changes.at(-1)).to.equal(value);
        expect(text(box)).to.equal(label);
        seen.push([data(), box.form.checkValidity()]);
      }
      const sent = ['New York', '', '0', 'false', '{"id":1}'];
      expect(seen).to.eql([[[], false], ...sent.map((entry) => [[entry], true])]);
    });

    it('compares and submits by valueKey', async () => {
      const options = [7, 8].map((id) => ({ value: { id }, label: `No. ${id}` }));
      const props = { options, value: { id: 8 }, valueKey: ({ id }) => id };
      const { box, changes, data } = open(Class, props);
      await pick(box, 'No. 8');
      expect([text(box), data(), changes]).to.eql(['No. 8', ['8'], []]);
    });

    it('keeps a value and its label while its option is missing', () => {
      const { box, changes, data, set } = open(Class, { options: [], value: 'de' });
      set({ valueLabel: (value) => value.toUpperCase() });
      expect([text(box), data()]).to.eql(['DE', ['de']]);
      set({ options: [{ value: 'de', label: 'Germany' }] });
      set({ options: CITIES });
      expect([text(box), data(), changes]).to.eql(['Germany', ['de'], []]);
    });

    it('groups options, draws their views and refuses a disabled one', async () => {
      const options = CITIES.map((city) => ({
        ...city,
        group: city.label.length % 2 ? 'Odd' : 'Even',
      }));
      const optionView = ({ label }) => html.b().add(label);
      const { box, changes, container } = open(Class, { options, optionView, value: 'Bonn' });
      await pick(box, 'Bern');
      expect([isOpen(), changes]).to.eql([true, []]);
      const even = allByRole('option', undefined, byRole('group', 'Even'));
      expect(even.map(place)).to.eql([1, 2, 3, 4].map((at) => [at, 4]));
      expect(even.map((option) => option.ariaSelected === 'true')).to.eql([
        false,
        false,
        true,
        false,
      ]);
      expect(even[3].querySelector('b').textContent).to.equal('New York');
      await until(() => !document.getAnimations().length);
      expect(await axeViolations(container)).to.eql([]);
    });

    it('stays on its option when new ones come, and says when there are none', async () => {
      const { container, set } = open(Class, { value: 'Bonn' });
      await press('ArrowDown');
      set({ options: named('<b>Aachen</b>', 'Bonn') });
      expect([active(), listed()[0]]).to.eql(['Bonn', '<b>Aachen</b>']);
      set({ options: [] });
      expect(container.querySelector('[data-part=status]').textContent).to.equal('No options');
    });

    it('says which option is wrong', () => {
      const errors = [];
      class Wrong extends Element {
        view = () => build(Class, { options: [...named('A'), 'B'] });
      }
      run(Wrong, { onError: (error) => errors.push(error.message) });
      expect(errors[0]).to.match(/options: item 1 \(.B.\) is no option/);
    });
  });

  describe(`${Class.name}: 10,000 options`, () => {
    const optionView = ({ value, label }) =>
      html
        .div()
        .style(css().height(px(24 + (value % 3) * 20)))
        .add(label);

    it('draws few, opens at its value and keeps the active one while scrolling', async () => {
      open(Class, { options: MANY, optionView, value: 5000 });
      expect(nodes()).to.equal(0);
      await press('ArrowDown');
      await until(() => isSeen(activeOption()));
      expect([active(), place(activeOption())]).to.eql(['Item 5000', [5001, 10_000]]);
      expect(nodes()).to.be.within(5, 99);
      await wheel(byRole('listbox'), -30_000);
      const { x, y } = byRole('listbox').getBoundingClientRect();
      const top = () => document.elementFromPoint(x + 20, y + 20).closest('[role=option]');
      await until(() => top() && place(top())[0] < 4900);
      expect(top().textContent).to.equal(`Item ${place(top())[0] - 1}`);
      expect([active(), nodes() < 100]).to.eql(['Item 5000', true]);
      await press('PageDown');
      expect([active(), isSeen(activeOption())]).to.eql(['Item 5010', true]);
      await press('Escape');
      expect(nodes()).to.equal(0);
    });

    it('shows the last one, in its group', async () => {
      const options = MANY.map((option) => ({
        ...option,
        group: `From ${option.value - (option.value % 100)}`,
      }));
      open(Class, { options, optionView });
      await press(Class === Select ? 'End' : 'ArrowUp');
      await until(() => isSeen(activeOption()));
      expect([active(), place(activeOption()), nodes() < 100]).to.eql([
        'Item 9999',
        [100, 100],
        true,
      ]);
      expect(byRole('group', 'From 9900').contains(activeOption())).to.equal(true);
    });
  });

  describe(`${Class.name}: as an overlay`, () => {
    it('takes Escape before a dialog does', async () => {
      const dialog = Dialog.build()
        .heading('Trip')
        .open(true)
        .on('close', () => 'closed');
      const { box, messages } = open(Class, {}, (form) => dialog.add(form));
      await press('ArrowDown', 'Escape');
      expect([isOpen(), messages, document.activeElement === box]).to.eql([false, [], true]);
      await press('Escape');
      expect(messages).to.eql(['closed']);
    });

    it('is not clipped by a small, transformed box, and keeps the theme there', async () => {
      const theme = defineTheme({ name: 'ivory', tokens: { color: { raised: '#fffff0' } } });
      const small = html
        .div()
        .style(css().height(px(60)).overflow('auto').transform('translateX(9px)'));
      open(Class, {}, (form) => themed(theme, small.add(form)));
      await press('ArrowDown');
      expect(isSeen(byRole('option', 'São Paulo'))).to.equal(true);
      const { backgroundColor } = getComputedStyle(byRole('listbox').parentElement);
      expect(backgroundColor).to.equal('rgb(255, 255, 240)');
    });

    it('does not open on a touch that scrolls', async () => {
      const { box } = open(Class);
      const [x, y] = positionOf(box);
      const pointers = [];
      box.addEventListener('pointerdown', (event) => pointers.push(event.pointerType));
      await swipe([x, y], [x, y + 80]);
      expect([pointers, isOpen()]).to.eql([['touch'], false]);
    });

    it('closes on a press outside, when the focus leaves and when it is disabled', async () => {
      const { box, changes, set } = open(Class);
      await click(box);
      await click([600, 500]);
      expect(isOpen()).to.equal(false);
      await click(box);
      byRole('button', 'Send').focus();
      await until(() => !isOpen());
      expect(document.activeElement.textContent).to.equal('Send');
      await click(box);
      set({ disabled: true });
      expect([isOpen(), changes]).to.eql([false, []]);
    });
  });
}
