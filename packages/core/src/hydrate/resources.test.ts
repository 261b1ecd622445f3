import { afterTest, byRole, click, expect, type, until } from '@tansy/tools/testing';
import { appOf, markupOf, serve } from '@tansy/tools/testing/served';
import { atom, component, resource, router, routes, whenIdle } from 'tansy-ui/core';
import { Entry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const shown = ({ status, value }) => (status === 'loaded' ? value : status);

describe('resources in a page from a server', () => {
  it('travel with their values, however deep they wait on each other', async () => {
    const calls = [];
    const load = async (name) => (calls.push(name), `${name}!`);
    const Leaf = component((props) => {
      const data = resource(() => load('leaf'));
      return () => html.i().add(props.of, shown(data.get()));
    });
    const Other = component(() => {
      const data = resource(() => load('other'));
      return () => [html.b().add(shown(data.get())), Entry.build().label('Later')];
    });
    const Root = component(() => {
      const data = resource(() => load('root'));
      resource(() => load('unread'));
      return () => {
        const { value } = data.get();
        const first = value
          ? [Leaf.build().of(value), Entry.build().label('Name')]
          : Entry.build().label('Wait');
        return html.div().add(first, Other.build());
      };
    });
    const { container, warnings, wake } = await serve(Root);
    expect(calls.splice(0)).to.eql(['root', 'unread', 'other', 'leaf']);
    const ids = () => [...container.querySelectorAll('[id]')].map(({ id }) => id);
    const sent = ids();
    const app = wake();
    await whenIdle();
    expect([calls, app.lost(), warnings, ids()]).to.eql([['unread'], [], [], sent]);
    expect([...container.querySelectorAll('i, b')].map((node) => node.textContent)).to.eql([
      'root!leaf!',
      'other!',
    ]);
  });

  it('follow the atoms that they read, having fetched nothing', async () => {
    const page = atom(1);
    const fetched = [];
    const List = component(() => {
      const data = resource(async (signal) => {
        const wanted = page.get();
        signal.throwIfAborted();
        fetched.push(wanted);
        return `Page ${wanted}`;
      });
      return () => html.p().add(shown(data.get()));
    });
    const { container, wake } = await serve(List);
    wake();
    expect([container.textContent, fetched]).to.eql(['Page 1', [1]]);
    page.set(2);
    await whenIdle();
    expect([container.textContent, fetched]).to.eql(['Page 2', [1, 2]]);
  });

  it('reach the right one of those that a module holds', async () => {
    let isServer = true;
    const make = (name) =>
      resource(() => (isServer ? Promise.resolve(name) : new Promise(() => {})), { lazy: true });
    const [a, b, c] = ['a', 'b', 'c'].map(make);
    afterTest(() => [a, b, c].forEach((each) => each.cancel()));
    const Root = component(() => {
      for (const each of [c, b, a]) each.load();
      return () => html.p().add(a.get().value && [a.get().value, shown(b.get())], shown(c.get()));
    });
    const { container, warnings, wake } = await serve(Root);
    isServer = false;
    wake();
    expect([markupOf(container), warnings]).to.eql(['<p>abc</p>', []]);
  });

  it('are tried again in the browser if they failed, and their errors stay on the server', async () => {
    let isServer = true;
    const Root = component(() => {
      const data = resource(async () => (isServer ? Promise.reject(new Error('secret')) : 'Here'));
      return () => html.p().add(shown(data.get()));
    });
    const { page, container, warnings, wake } = await serve(Root);
    expect(container.firstElementChild.textContent).to.equal('failed');
    expect(page.html).not.to.contain('secret');
    isServer = false;
    wake();
    await whenIdle();
    expect([container.textContent, warnings]).to.eql(['Here', []]);
  });

  it('give two apps on a page their own ids', async () => {
    const App = appOf(() => Entry.build().label('Name').hint('Yours'));
    const apps = [await serve(App), await serve(App)];
    const ids = () => [...document.querySelectorAll('main [id]')].map(({ id }) => id);
    const sent = ids();
    for (const { wake } of apps.toReversed()) wake();
    expect(new Set(sent).size).to.equal(6);
    expect([ids(), apps[1].warnings]).to.eql([sent, []]);
  });
});

describe('a lazy page from a server', () => {
  const url = location.pathname + location.search;
  const table = routes({ any: '/*rest' });

  async function serveLazy(before = []) {
    const text = atom('');
    const Page = component(() => {
      const data = resource(async () => 'Loaded');
      return () => [html.h1().add(shown(data.get())), Entry.build().label('Name').bind(text)];
    });
    const gate = { arrival: Promise.resolve(Page), open() {} };
    const Outlet = component(() => {
      const page = router(table, { scroll: false }).lazy('any', () => gate.arrival);
      return () => page.get().value?.build() ?? 'Wait';
    });
    const isShown = atom(true);
    const served = await serve(
      appOf(() => [
        html
          .button()
          .on('click', () => isShown.set(false))
          .add('Hide'),
        before,
        isShown.get() && Outlet.build(),
        Entry.build().label('Search'),
      ]),
      { url },
    );
    gate.arrival = new Promise((resolve, fail) =>
      Object.assign(gate, { open: () => resolve(Page), fail }),
    );
    return { ...served, gate, text };
  }

  it('stays as it is until its code has come, and keeps what is typed meanwhile', async () => {
    const { container, warnings, wake, gate, text } = await serveLazy();
    const ids = () => [...container.querySelectorAll('[id]')].map(({ id }) => id);
    const sent = ids();
    const app = wake();
    await click(byRole('textbox', 'Name'));
    await type('Ada');
    expect([byRole('heading').textContent, text.get()]).to.eql(['Loaded', '']);
    gate.open();
    await app.settled();
    expect([text.get(), app.lost(), warnings, ids()]).to.eql(['Ada', [], [], sent]);
    await type('!');
    expect(text.get()).to.equal('Ada!');
  });

  it('is not taken for that of a blank Element before it', async () => {
    const Blank = component(() => (props) => props.children);
    const blanks = [Blank.build(), Blank.build().add(Blank.build()), Blank.build().add(' ')];
    const { page, container, warnings, wake, gate } = await serveLazy([
      html.p().add('a', Blank.build(), 'b'),
      blanks,
    ]);
    expect(page.html).to.contain('<p>ab</p>');
    const app = wake();
    expect(container.textContent).not.to.contain('Wait');
    gate.open();
    await app.settled();
    expect([app.lost(), warnings]).to.eql([[], []]);
  });

  it('gives way with no warning if its code fails to come', async () => {
    const { container, warnings, wake, gate } = await serveLazy();
    const app = wake();
    gate.fail(new Error('Offline'));
    await app.settled();
    expect([container.querySelector('h1'), warnings]).to.eql([null, []]);
    expect(container.textContent).to.contain('Wait');
  });

  it('goes if its place does, while the rest works', async () => {
    const { container, wake, gate } = await serveLazy();
    const app = wake();
    await click(byRole('button', 'Hide'));
    await until(() => !container.querySelector('h1'));
    gate.open();
    await app.settled();
    expect(container.querySelectorAll('input')).to.have.length(1);
  });
});
