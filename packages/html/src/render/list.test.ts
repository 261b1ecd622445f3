import { expect, stage } from '@tansy/tools/testing';
import { html as lit } from 'lit-html';
import { atom, defineParts, Element, start } from 'tansy-ui/core';
import { css, each, html, px, render } from 'tansy-ui/html';

const items = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `n${id}` }));
const idOf = (item) => item.id;
const texts = (root) => [...root.querySelectorAll('li')].map((row) => row.textContent);

/** A row's view that notes the ids it ran for. `ran()` gives and forgets them. */
function noted(view = (item) => html.li().add(item.name)) {
  const ids = [];
  return { view: (item) => (ids.push(item.id), view(item)), ran: () => ids.splice(0) };
}

function app(view, options) {
  const container = stage();
  const got = [];
  class App extends Element {
    views = 0;
    update(message) {
      got.push(message);
    }
    view() {
      this.views++;
      return html.ul().add(view());
    }
  }
  return { container, got, ...start(App, container, options) };
}

describe('each, with watch', () => {
  it('runs a row only when its item is another object, or what it watches differs', () => {
    const container = stage();
    const { view, ran } = noted();
    const show = (list, chosen) =>
      render(each(list, idOf, view, { watch: (item) => item.id === chosen }), container);
    const list = items(4);
    show(list, 0);
    expect(ran()).to.eql([0, 1, 2, 3]);
    show(list.toReversed(), 0);
    expect(ran()).to.eql([]);
    show(list, 2);
    expect(ran()).to.eql([0, 2]);
    show(list.with(1, { id: 1, name: 'new' }), 2);
    expect(ran()).to.eql([1]);
    expect(texts(container)).to.eql(['n0', 'new', 'n2', 'n3']);
  });

  it('compares an array entry by entry, even one that is changed in place', () => {
    const container = stage();
    const { view, ran } = noted();
    const list = items(1);
    const watched = [NaN, 'a'];
    const show = (watch) => render(each(list, idOf, view, { watch }), container);
    show(() => watched);
    show(() => [NaN, 'a']);
    expect(ran()).to.eql([0]);
    watched[1] = 'b';
    show(() => watched);
    expect(ran()).to.eql([0]);
  });

  it('runs a row alone, with its newest index, when an atom that it read changes', () => {
    const mark = atom('');
    const list = items(2);
    let order = list;
    const view = (item, index) => html.li().add(item.id ? item.name : `${index}${mark.get()}`);
    const { container, element, flush, send } = app(() =>
      each(order, idOf, view, { watch: (_, index) => index }),
    );
    order = list.toReversed();
    send('turn');
    flush();
    mark.set('!');
    flush();
    expect([texts(container), element.views]).to.eql([['n1', '1!'], 2]);
  });

  it('takes any iterable, and maps its messages', () => {
    const { container, got } = app(() =>
      each(new Set(['a', 'b']).values(), String, (name) => html.li().on('click', () => name), {
        watch() {},
      }).map((name) => name.toUpperCase()),
    );
    container.querySelectorAll('li')[1].click();
    expect(got).to.eql(['B']);
  });

  it('shows in a lit-html template', () => {
    const container = stage();
    const show = (list) =>
      render(lit`<ul>${each(list, idOf, noted().view, { watch() {} })}</ul>`, container);
    const list = items(3);
    show(list);
    const [first] = container.querySelectorAll('li');
    show(list.toReversed());
    expect(container.querySelectorAll('li')[2]).to.equal(first);
  });

  it('runs every row when a parent restyles the parts', () => {
    const list = items(2);
    class Names extends Element {
      static parts = defineParts('names', { row: css() });
      view() {
        return each(list, idOf, () => html.li().part(Names.parts.row), { watch() {} });
      }
    }
    const container = stage();
    for (const size of [1, 7])
      render(Names.build().styles({ row: css().padding(px(size)) }), container);
    expect(getComputedStyle(container.querySelector('li')).paddingTop).to.equal('7px');
  });

  it('reports what keyOf or watch throws, and keeps its rows', () => {
    const errors = [];
    const list = atom(items(2));
    const faulty = (name) => (item) => {
      if (item.name === name) throw new Error(name);
      return item.id;
    };
    const { container, flush } = app(
      () => each(list, faulty('key'), noted().view, { watch: faulty('watch') }),
      { onError: (error) => errors.push(error.message) },
    );
    list.set([{ id: 0, name: 'key' }]);
    flush();
    expect(texts(container)).to.eql(['n0', 'n1']);
    list.set([{ id: 5, name: 'watch' }]);
    flush();
    expect([texts(container), errors]).to.eql([['watch'], ['key', 'watch']]);
  });
});

describe('each, with an atom', () => {
  it('follows it without the view around it, or the rows that stay', () => {
    const list = atom(items(3));
    const { view, ran } = noted();
    const { container, element, flush } = app(() => each(list, idOf, view));
    ran();
    list.update((all) => [{ id: 9, name: 'n9' }, ...all.slice(1)]);
    flush();
    expect([texts(container), ran(), element.views]).to.eql([['n9', 'n1', 'n2'], [9], 1]);
  });

  it('with no watch, shows what the view around it and the index say now', () => {
    const list = atom(items(3));
    let suffix = '';
    const { container, flush, send } = app(() =>
      each(list, idOf, (item, index) => html.li().add(`${index}${item.name}${suffix}`)),
    );
    list.update((all) => all.slice(1));
    flush();
    expect(texts(container)).to.eql(['0n1', '1n2']);
    suffix = '!';
    send('again');
    flush();
    expect(texts(container)).to.eql(['0n1!', '1n2!']);
  });

  it('lets go of every atom when it leaves', () => {
    const [list, mark] = [atom(items(2)), atom(0)];
    const { view, ran } = noted(() => html.li().add(mark.get()));
    const { dispose, flush } = app(() => each(list, idOf, view));
    dispose();
    ran();
    list.set(items(5));
    mark.set(1);
    flush();
    expect(ran()).to.eql([]);
  });

  it('says what is wrong with something that is no list', () => {
    expect(() => each(undefined, idOf, String)).to.throw('undefined is no list');
  });
});

describe('a cloned row', () => {
  const row = (word) => (item) =>
    html.li().add(html.b().add(item.name), html.span().class('a').add(word, html.i()), 'end');
  const long = (word) => each(items(10), idOf, row(word));

  it('finds its nodes after a translator or an extension has changed them', () => {
    const container = stage();
    render(long('old'), container);
    const last = container.querySelector('li:last-of-type');
    const span = last.querySelector('span');
    last.prepend(document.createElement('span'));
    span.classList.add('found');
    for (const text of [span.firstChild, last.lastChild])
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'alt' }));
    render(long('new'), container);
    expect(last.querySelector('.a')).to.equal(span);
    expect(span.textContent).to.equal('new');
    expect(last.firstChild.textContent).to.equal('');
  });

  it('keeps a shared style while the first rows leave and other rules are swept', () => {
    const container = stage();
    const view = () => html.li().add(html.b().style(css().padding(px(13))));
    render(each(items(10), idOf, view), container);
    render(each(items(10).slice(5), idOf, view), container);
    const other = stage();
    for (let size = 100; size < 350; size++) render(html.p().style(css().margin(px(size))), other);
    expect(getComputedStyle(container.querySelector('b')).paddingTop).to.equal('13px');
  });
});
