import {
  byLabel,
  byRole,
  click,
  compose,
  expect,
  finishComposing,
  press,
  show,
  type,
  until,
} from '@tansy/tools/testing';
import { html } from 'tansy-ui/html';

const field = (name = 'A') => html.input().aria('label', name);
const options = (...values) => values.map((value) => html.option().value(value).add(value));

/** A field bound to a model, which takes each edit through `filter`. */
function bound(text, filter = (next) => next) {
  const model = { text };
  const app = show(() =>
    field()
      .value(model.text)
      .onInput((next) => ((model.text = filter(next, model.text)), 'edit')),
  );
  return { model, ...app };
}

describe('a controlled field', () => {
  const filters = {
    takes: [(next) => next, 'a1x2b'],
    changes: [(next) => next.toUpperCase(), 'A1X2B'],
    refuses: [(next, old) => (next.includes('x') ? old : next), 'a12b'],
  };
  for (const [name, [filter, result]] of Object.entries(filters)) {
    it(`keeps the caret when the model ${name} an edit in the middle`, async () => {
      const { model } = bound('ab', filter);
      await click(byLabel('A'));
      await press('End', 'ArrowLeft');
      await type('1x2');
      expect([byLabel('A').value, model.text]).to.eql([result, result]);
    });
  }

  it('goes back even when the refusal causes no render', async () => {
    show(() =>
      field()
        .value('a')
        .on('input', () => {}),
    );
    await click(byLabel('A'));
    await type('x');
    expect(byLabel('A').value).to.equal('a');
  });

  it('is not written to while an IME composes', async () => {
    bound('', (next) => next.toUpperCase());
    await click(byLabel('A'));
    await compose('n');
    await compose('ni');
    expect(byLabel('A').value).to.equal('ni');
    await finishComposing('ni你');
    await until(() => byLabel('A').value === 'NI你');
    expect(byLabel('A').selectionStart).to.equal(3);
  });

  it('keeps a draft through an unrelated render, until change is answered', async () => {
    const app = show(() =>
      field()
        .value('a')
        .on('change', (event) => event.currentTarget.value),
    );
    await click(byLabel('A'));
    await type('x');
    app.rerender();
    expect(byLabel('A').value).to.equal('ax');
    await press('Enter');
    expect([app.messages, byLabel('A').value]).to.eql([['ax'], 'a']);
  });

  it('lets a number be typed through drafts such as "1."', async () => {
    const { model } = bound('', Number);
    await click(byLabel('A'));
    await type('1.05');
    expect([byLabel('A').value, model.text]).to.eql(['1.05', 1.05]);
  });

  it("shows the model's value after its form is reset, where an uncontrolled one shows its default", async () => {
    show(() =>
      html
        .form()
        .add(
          field().value('model'),
          field('B').defaultValue('first'),
          html.button().type('reset').add('Reset'),
        ),
    );
    await click(byLabel('B'));
    await type('x');
    await click(byRole('button', 'Reset'));
    await until(() => byLabel('A').value === 'model');
    expect(byLabel('B').value).to.equal('first');
  });

  it('takes a range value above 100, whatever the order of its attributes', () => {
    show(() => field().value(150).type('range').max(200));
    expect(byLabel('A').value).to.equal('150');
  });
});

describe('a controlled choice', () => {
  it('goes back when a tick is refused, after the handler has seen it', async () => {
    const app = show(() =>
      field()
        .type('checkbox')
        .checked(false)
        .on('input', () => 'input')
        .on('change', (event) => event.currentTarget.checked),
    );
    await click(byLabel('A'));
    expect([app.messages, byLabel('A').checked]).to.eql([['input', true], false]);
  });

  it("lets an ancestor's handler see the tick first", async () => {
    const app = show(() =>
      html
        .form()
        .on('change', (event) => event.target.checked)
        .add(field().type('checkbox').checked(false)),
    );
    await click(byLabel('A'));
    await until(() => !byLabel('A').checked);
    expect(app.messages).to.eql([true]);
  });

  it('ticks the old radio again when a new one is refused', async () => {
    show(() =>
      ['a', 'b'].map((name) =>
        field(name)
          .type('radio')
          .name('group')
          .value(name)
          .checked(name === 'a')
          .on('change', () => name),
      ),
    );
    await click(byLabel('b'));
    expect([byLabel('a').checked, byLabel('b').checked]).to.eql([true, false]);
  });

  it('shows the value of a <select> that gets it with its options, or before them', () => {
    let [value, values] = ['b', ['a', 'b']];
    const app = show(() =>
      html
        .select()
        .aria('label', 'A')
        .value(value)
        .add(options(...values)),
    );
    expect(byLabel('A').value).to.equal('b');
    [value, values] = ['d', ['c', 'd']];
    app.rerender();
    expect(byLabel('A').value).to.equal('d');
    value = 'f';
    app.rerender();
    values = ['e', 'f'];
    app.rerender();
    expect(byLabel('A').value).to.equal('f');
  });

  it('goes back when a pick is refused', async () => {
    const app = show(() =>
      html
        .select()
        .aria('label', 'A')
        .value('a')
        .on('change', (event) => event.currentTarget.value)
        .add(options('a', 'b')),
    );
    await press('Tab', 'ArrowDown');
    expect([app.messages, byLabel('A').value]).to.eql([['b'], 'a']);
  });

  it('selects several options', () => {
    show(() =>
      html
        .select()
        .aria('label', 'A')
        .multiple()
        .value(['a', 'c'])
        .add(options('a', 'b', 'c')),
    );
    expect([...byLabel('A').selectedOptions].map((option) => option.value)).to.eql(['a', 'c']);
  });

  it('follows `.selected()` of options that the user has picked before', async () => {
    let chosen = 'a';
    const option = (value) =>
      html
        .option()
        .when(value === chosen, (it) => it.selected())
        .add(value);
    const app = show(() =>
      html
        .select()
        .aria('label', 'A')
        .on('change', ({ currentTarget }) => (chosen = currentTarget.value))
        .add(['a', 'b', 'c'].map(option)),
    );
    byLabel('A').focus();
    await press('ArrowDown', 'ArrowDown');
    for (chosen of ['b', 'a', 'c']) {
      app.rerender();
      expect(byLabel('A').value).to.equal(chosen);
    }
  });

  it('gives a range its value once its limit allows it', () => {
    let max = 100;
    const app = show(() => field().type('range').max(max).value(150));
    max = 200;
    app.rerender();
    expect(byLabel('A').value).to.equal('150');
  });
});
