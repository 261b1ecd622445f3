import {
  byLabel,
  byRole,
  click,
  compose,
  expect,
  finishComposing,
  pageCss,
  press,
  show,
  skip,
  stage,
  type,
  until,
} from '@tansy/tools/testing';
import { atom, computed } from 'tansy-ui/core';
import { html, memo, render } from 'tansy-ui/html';

const input = (label = 'Field') => html.input().aria('label', label);
const options = (...values) => values.map((value) => html.option().value(value).add(value));
const committed = () => Promise.resolve();

describe('bind', () => {
  it('joins text both ways, without running the view', async () => {
    const text = atom('ac');
    let renders = 0;
    show(() => (renders++, [input().bind(text), html.textarea().aria('label', 'Area').bind(text)]));
    await click(byLabel('Field'));
    await press('End', 'ArrowLeft');
    await type('bb');
    expect([text.get(), byLabel('Area').value]).to.eql(['abbc', 'abbc']);
    expect(byLabel('Field').selectionStart).to.equal(3);
    text.set('new');
    await committed();
    expect([byLabel('Field').value, renders]).to.eql(['new', 1]);
  });

  it('shows what the atom made of an edit, or kept in its place', async () => {
    const text = atom('');
    const capitals = computed(text.get, {
      set: (value) => /^\D*$/.test(value) && text.set(value.toUpperCase()),
    });
    show(() => input().bind(capitals));
    await click(byLabel('Field'));
    await type('a1b');
    expect(byLabel('Field').value).to.equal('AB');
  });

  it('writes nothing during a composition', async () => {
    const text = atom('');
    show(() => input().bind(computed(text.get, { set: (value) => text.set(value.toUpperCase()) })));
    await click(byLabel('Field'));
    await compose('ni');
    expect(byLabel('Field').value).to.equal('ni');
    await finishComposing('に');
    expect([byLabel('Field').value, text.get()]).to.eql(['に', 'に']);
  });

  it('gives numbers, and null for an empty field, and leaves a draft alone', async () => {
    const amount = atom(5);
    show(() => input().bind(amount).type('number'));
    await click(byLabel('Field'));
    await press('ControlOrMeta+a', 'Backspace');
    expect(amount.get()).to.equal(null);
    await type('-1.05');
    expect([amount.get(), byLabel('Field').value]).to.eql([-1.05, '-1.05']);
  });

  it('joins a range, whatever order its limits come in', async () => {
    const level = atom(150);
    show(() => input().bind(level).type('range').max(200));
    byLabel('Field').focus();
    await press('ArrowRight');
    expect(level.get()).to.equal(151);
  });

  it('joins a checkbox to a boolean, and several to a list', async () => {
    const [on, list] = [atom(false), atom([2])];
    const box = (label) => input(label).type('checkbox');
    show(() => [box('On').bind(on), [1, 2].map((n) => box(`N${n}`).value(n).bind(list))]);
    for (const label of ['On', 'N1', 'N2']) await click(byLabel(label));
    expect([on.get(), list.get()]).to.eql([true, [1]]);
    on.set(false);
    await committed();
    expect(byLabel('On').checked).to.equal(false);
  });

  it('joins radio buttons, and keeps the type of their values', async () => {
    const size = atom(2);
    show(() => [1, 2, 3].map((n) => input(`N${n}`).type('radio').name('size').bind(size).value(n)));
    await click(byLabel('N2'));
    await press('ArrowDown');
    expect(size.get()).to.equal(3);
    size.set(1);
    await committed();
    expect(byLabel('N1').checked).to.equal(true);
  });

  it('joins a select to text, a number or a list', async () => {
    const atoms = { Text: atom('1'), Number: atom(1), List: atom(['1']) };
    const select = ([label, bound]) =>
      html
        .select()
        .aria('label', label)
        .multiple(label === 'List')
        .bind(bound)
        .add(options('0', '1', '2'));
    show(() => Object.entries(atoms).map(select));
    for (const label of Object.keys(atoms)) {
      byLabel(label).focus();
      await press(label === 'List' ? 'Shift+ArrowDown' : 'ArrowDown');
    }
    expect(Object.values(atoms).map((each) => each.get())).to.eql(['2', 2, ['1', '2']]);
  });

  it('gives null for the empty option of a select of numbers, and numbers again after it', async () => {
    const cases = { Held: [atom(1), '1'], Empty: [atom(null), 1] };
    const select = ([label, [bound, value]]) =>
      html.select().aria('label', label).bind(bound).add(options('', value));
    show(() => Object.entries(cases).map(select));
    for (const [label, [bound]] of Object.entries(cases)) {
      const seen = [];
      byLabel(label).focus();
      for (const key of ['ArrowDown', 'ArrowUp', 'ArrowDown']) {
        await press(key);
        seen.push(bound.get());
      }
      expect(seen, label).to.eql([1, null, 1]);
    }
  });

  it('shows the value of a select whose options come later, from a view of their own', async () => {
    const [choice, loaded] = [atom('b'), atom([])];
    const list = memo([], () => options(...loaded.get()));
    show(() => html.select().aria('label', 'Field').bind(choice).add(list));
    loaded.set(['a', 'b']);
    await until(() => byLabel('Field').value === 'b');
    loaded.set(['b', 'c']);
    await until(() => byLabel('Field').selectedIndex === 0);
    expect([byLabel('Field').value, choice.get()]).to.eql(['b', 'b']);
  });

  it('takes a pick in a select that shows a copy of its option', async () => {
    if (!CSS.supports('appearance', 'base-select'))
      await skip('The browser has no customisable select.');
    pageCss('select, ::picker(select) { appearance: base-select }');
    const choice = atom('a');
    const face = html.button().add(html.selectedcontent());
    show(() => html.select().aria('label', 'Field').bind(choice).add(face, options('a', 'b')));
    await click(byLabel('Field'));
    await click(byLabel('Field').options[1]);
    expect([choice.get(), byLabel('Field').value]).to.eql(['b', 'b']);
  });

  it("sets the atom once for an edit, before the element's handlers, and hears autofill", async () => {
    const log = [];
    const plain = { value: '', get: () => plain.value, set: (v) => log.push((plain.value = v)) };
    const heard = () => void log.push(`heard ${plain.value}`);
    render(input().on('input', heard).bind(plain), stage());
    await click(byLabel('Field'));
    await press('a', 'Enter');
    byLabel('Field').value = 'filled';
    byLabel('Field').dispatchEvent(new Event('change'));
    expect(log).to.eql(['a', 'heard a', 'filled']);
  });

  it('has text that came with no event by the time the form is submitted', async () => {
    const text = atom('');
    const submit = (event) => (event.preventDefault(), text.get());
    const form = html.form().on('submit', submit);
    const { messages } = show(() => form.add(input().bind(text), html.button().add('Send')));
    byLabel('Field').value = 'filled';
    await click(byRole('button'));
    expect(messages).to.eql(['filled']);
  });

  it('brings the first value back when the form is reset', async () => {
    const text = atom('first');
    show(() => html.form().add(input().bind(text), html.button().type('reset').add('Reset')));
    await click(byLabel('Field'));
    await type('!');
    await click(byRole('button'));
    await until(() => text.get() === 'first');
    expect(byLabel('Field').value).to.equal('first');
  });

  it('answers a reset from code without waiting for a task', async () => {
    const text = atom('first');
    show(() => html.form().add(input().bind(text)));
    await click(byLabel('Field'));
    await type('!');
    byLabel('Field').form.reset();
    await Promise.resolve();
    expect([text.get(), byLabel('Field').value]).to.eql(['first', 'first']);
  });

  it('keeps a value that is set straight after a reset', async () => {
    const [text, other] = [atom('first'), atom('one')];
    show(() => html.form().add(input().bind(text), input('Other').bind(other)));
    other.set('two');
    const field = byLabel('Field');
    field.form.reset();
    text.set('next');
    await until(() => other.get() === 'one');
    expect([text.get(), field.value]).to.eql(['next', 'next']);
  });

  it('resets an atom to its own first value, not to that of the one bound before it', async () => {
    const [one, two] = [atom('one'), atom('two')];
    const edited = atom(one);
    const reset = html.button().type('reset').add('Reset');
    show(() => html.form().add(input().bind(edited.get()), reset));
    edited.set(two);
    await click(byLabel('Field'));
    await type('!');
    await click(byRole('button'));
    await until(() => !two.get().includes('!'));
    expect([one.get(), two.get()]).to.eql(['one', 'two']);
  });

  it('refuses an atom that cannot be set', () => {
    expect(() => input().bind(computed(() => 1))).to.throw('computed with { set }');
  });
});
