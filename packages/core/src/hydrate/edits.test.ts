import {
  afterTest,
  byRole,
  click,
  compose,
  expect,
  finishComposing,
  press,
  type,
} from '@tansy/tools/testing';
import { appOf, serve } from '@tansy/tools/testing/served';
import { atom, component, Element, router, routes } from 'tansy-ui/core';
import { css, html } from 'tansy-ui/html';

const named = (box, label) => box.aria('label', label);
const options = ['ash', 'birch', 'cedar'].map((name) => html.option().add(name));

describe('what the user does before the script runs', () => {
  it('keeps text, the caret and the steps to undo, and tells the model', async () => {
    class Name extends Element {
      text = 'Ad';
      seen = [];
      update([kind, text]) {
        this.seen.push(kind);
        if (kind === 'input') this.text = text;
      }
      view() {
        const input = named(html.input(), 'Name')
          .value(this.text)
          .onInput((text) => ['input', text])
          .on('focus', () => ['focus']);
        return [input, html.output().add(this.text)];
      }
    }
    const { warnings, wake } = await serve(Name);
    const input = byRole('textbox');
    await click(input);
    await type('ace');
    await press('ArrowLeft', 'ArrowLeft');
    const { element } = wake();
    expect([element.seen, byRole('status').textContent, warnings]).to.eql([
      ['focus', 'input'],
      'Adace',
      [],
    ]);
    expect([document.activeElement, input.selectionStart]).to.eql([input, 3]);
    await type(' Lovela');
    expect(element.text).to.equal('Ada Lovelace');
  });

  it('lets an input method go on composing', async () => {
    const text = atom('');
    const { wake } = await serve(appOf(() => named(html.input(), 'Name').bind(text)));
    await click(byRole('textbox'));
    await compose('に');
    wake();
    await compose('にほ');
    await finishComposing('日本');
    expect([text.get(), byRole('textbox').value]).to.eql(['日本', '日本']);
  });

  it('stays where the page was scrolled to, though its address names a section', async () => {
    const { href } = location;
    afterTest(() => (history.replaceState(null, '', href), scrollTo(0, 0)));
    const App = component(() => {
      router(routes({ any: '/*rest' }));
      return () => html.div().id('top-part').style(css().height('5000px'));
    });
    history.replaceState(null, '', '#top-part');
    const { wake } = await serve(App, { url: location.href });
    scrollTo(0, 900);
    await wake().settled();
    expect(scrollY).to.equal(900);
  });

  it('keeps the caret in a field that was not changed', async () => {
    const text = atom('Hello');
    const { wake } = await serve(appOf(() => named(html.textarea(), 'Note').bind(text)));
    await click(byRole('textbox'));
    await press('Home', 'ArrowRight');
    wake();
    await type('-');
    expect(text.get()).to.equal('H-ello');
  });

  it('brings each kind of control to its atom', async () => {
    const model = {
      note: atom('a'),
      agree: atom(true),
      tags: atom(['x']),
      size: atom(1),
      tree: atom('birch'),
      trees: atom(['ash', 'cedar']),
      level: atom(5),
      untouched: atom(200),
      secret: atom('kept'),
    };
    const { page, warnings, wake } = await serve(
      appOf(() => [
        named(html.textarea(), 'Note').bind(model.note),
        named(html.input(), 'Agree').type('checkbox').bind(model.agree),
        ['x', 'y', 'z'].map((tag) =>
          named(html.input(), tag).type('checkbox').value(tag).bind(model.tags),
        ),
        [1, 2].map((size) =>
          named(html.input(), `Size ${size}`)
            .type('radio')
            .name('size')
            .value(size)
            .bind(model.size),
        ),
        named(html.select(), 'Tree').bind(model.tree).add(options),
        named(html.select(), 'Trees').multiple().bind(model.trees).add(options),
        named(html.input(), 'Level').type('range').bind(model.level),
        named(html.input(), 'Untouched').type('range').bind(model.untouched),
        named(html.input(), 'Secret').type('password').bind(model.secret),
      ]),
    );
    expect(page.html).not.to.contain('kept');
    expect(byRole('combobox', 'Tree').value).to.equal('birch');
    await click(byRole('textbox', 'Note'));
    await type('b');
    for (const name of ['Agree', 'y', 'z']) await click(byRole('checkbox', name));
    await click(byRole('radio', 'Size 2'));
    byRole('combobox', 'Tree').focus();
    await press('ArrowDown');
    byRole('slider', 'Level').focus();
    await press('ArrowRight');
    wake();
    const values = Object.fromEntries(
      Object.entries(model).map(([name, each]) => [name, each.get()]),
    );
    expect(values).to.eql({
      note: 'ab',
      agree: false,
      tags: ['x', 'y', 'z'],
      size: 2,
      tree: 'cedar',
      trees: ['ash', 'cedar'],
      level: 6,
      untouched: 200,
      secret: 'kept',
    });
    expect([byRole('radio', 'Size 2').checked, byRole('combobox', 'Tree').value, warnings]).to.eql([
      true,
      'cedar',
      [],
    ]);
    expect([...byRole('listbox').selectedOptions].map(({ value }) => value)).to.eql([
      'ash',
      'cedar',
    ]);
  });

  it('lets the model refuse an edit', async () => {
    const { wake } = await serve(
      appOf(() => [
        named(html.input(), 'Code')
          .value('A')
          .onInput(() => {}),
        named(html.input(), 'Agree')
          .type('checkbox')
          .checked(false)
          .on('change', () => {}),
      ]),
    );
    await click(byRole('checkbox'));
    await click(byRole('textbox'));
    await type('b');
    wake();
    expect([byRole('textbox').value, byRole('checkbox').checked]).to.eql(['A', false]);
  });

  it('keeps a choice in a select that no model holds', async () => {
    const { wake } = await serve(
      appOf(() => named(html.select(), 'Tree').add(options[0], options[1].selected(), options[2])),
    );
    byRole('combobox').focus();
    await press('ArrowDown');
    wake();
    expect(byRole('combobox').value).to.equal('cedar');
  });

  it('tells of a scroll and of a section that was opened', async () => {
    const seen = {};
    const { container, warnings, wake } = await serve(
      appOf(() => [
        html
          .div()
          .style(css().height('50px').overflow('auto'))
          .on('scroll', ({ currentTarget }) => void (seen.top = currentTarget.scrollTop))
          .add(html.div().style(css().height('500px'))),
        html
          .details()
          .on('toggle', ({ currentTarget }) => void (seen.open = currentTarget.open))
          .add(html.summary().add('More')),
      ]),
    );
    container.firstElementChild.scrollTop = 120;
    await click(container.querySelector('summary'));
    wake();
    expect([seen, container.firstElementChild.scrollTop, warnings]).to.eql([
      { top: 120, open: true },
      120,
      [],
    ]);
  });

  it('leaves a form to reset to the defaults of its view', async () => {
    const { container, wake } = await serve(
      appOf(() =>
        html.form().add(named(html.input(), 'Name').attr('defaultvalue', 'First').value('Now')),
      ),
    );
    expect(byRole('textbox').value).to.equal('Now');
    wake();
    expect([byRole('textbox').value, container.querySelector('input').defaultValue]).to.eql([
      'Now',
      'First',
    ]);
  });
});
