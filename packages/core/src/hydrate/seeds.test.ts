import { afterTest, expect } from '@tansy/tools/testing';
import { appOf, serve } from '@tansy/tools/testing/served';
import {
  atom,
  component,
  computed,
  effect,
  resource,
  router,
  routes,
  whenIdle,
} from 'tansy-ui/core';
import { each, html } from 'tansy-ui/html';

let isServer;
let fetched;
beforeEach(() => ([isServer, fetched] = [true, []]));

/** Answers with `name`, and notes it if the browser had to ask. */
async function load(name, signal) {
  if (!isServer && !signal.aborted) fetched.push(name);
  return name;
}

const named = (name) => resource((signal) => load(name, signal));

/** As a module holds it. Its own load never ends, so only a server's value can show. */
function shared(name, read = () => {}) {
  let isImported = false;
  const data = resource(() => {
    read();
    return isServer && isImported ? Promise.resolve(name) : new Promise(() => {});
  });
  isImported = true;
  afterTest(data.cancel);
  return data;
}

/** Hydrates, and gives the text at once. */
function wakeUp({ container, wake }, options) {
  isServer = false;
  wake(options);
  return container.textContent;
}

describe("a server's value reaches its own resource", () => {
  it("when a module's is read through a computed atom, in a page that takes many passes", async () => {
    const [a, b] = [shared('a'), shared('b')];
    const inner = computed(() => a.get().value);
    const outer = computed(() => inner.get());
    const Last = component(() => {
      const data = named('d');
      return () => data.get().value;
    });
    const served = await serve(
      component(() => {
        const own = named('c');
        return () => [outer.get(), b.get().value, own.get().value, b.get().value && Last.build()];
      }),
    );
    expect([wakeUp(served), fetched, served.warnings]).to.eql(['abcd', [], []]);
  });

  it('when a computed atom was read before hydration', async () => {
    const [a, b] = [shared('a'), shared('b')];
    const first = computed(() => a.get().value ?? '-');
    const served = await serve(appOf(() => [first.get(), b.get().value]));
    first.peek();
    expect(wakeUp(served)).to.equal('-b');
  });

  it("when the fetcher of a module's reads another", async () => {
    const hidden = shared('hidden');
    const [a, b] = [shared('a', hidden.get), shared('b')];
    const served = await serve(appOf(() => [a.get().value, b.get().value]));
    expect([wakeUp(served), hidden.peek().value]).to.eql(['ab', undefined]);
  });

  it('when a lazy page reads one that the rest of the app has read', async () => {
    const [a, b] = [shared('a'), shared('b')];
    const [first, second] = [a, b].map((data) => computed(() => data.get().value));
    const Outlet = component(() => {
      const page = router(routes({ any: '/*rest' }), { scroll: false }).lazy('any', async () => 1);
      return () => page.get().value && html.p().add(first.get(), second.get());
    });
    const served = await serve(
      appOf(() => [Outlet.build(), first.get()]),
      { url: location.pathname + location.search },
    );
    isServer = false;
    await served.wake().settled();
    expect([served.container.textContent, served.warnings]).to.eql(['aba', []]);
  });

  it('when an effect makes it, once another has loaded', async () => {
    const served = await serve(
      component(() => {
        const user = named('ada');
        const posts = atom(undefined);
        effect(() => posts.set(named(`posts of ${user.get().value}`)));
        const news = named('news');
        return () => [posts.get().get().value, ', ', news.get().value];
      }),
    );
    expect([wakeUp(served), fetched, served.warnings]).to.eql(['posts of ada, news', [], []]);
  });

  it('or none does, when effects made theirs in an order that the browser may not', async () => {
    const served = await serve(
      component(() => {
        const user = named('ada');
        const [a, b] = [atom(undefined), atom(undefined)];
        effect(() => void (user.get().value && a.set(named('a'))));
        effect(() => b.set(named('b')));
        return () => [a.get()?.get().value, b.get().get().value];
      }),
    );
    wakeUp(served);
    await whenIdle();
    expect([served.container.textContent, served.warnings]).to.eql(['ab', []]);
  });

  it('or none does, when the browser makes fewer', async () => {
    const served = await serve(
      component(() => {
        if (isServer) named('session').get();
        const news = named('news');
        return () => news.get().value;
      }),
    );
    expect(wakeUp(served)).to.equal('');
    await whenIdle();
    expect(served.container.textContent).to.equal('news');
  });

  it('in rows that the browser has in another order', async () => {
    const Row = component(({ item }) => {
      const data = named(item.owner.name.toUpperCase());
      return () => html.p().add(item.owner.name, data.get().value);
    });
    const items = ['a', 'b', 'c'].map((name) => ({ owner: { name } }));
    const served = await serve(
      appOf(() =>
        each(
          isServer ? items : items.toReversed(),
          (item) => item.owner.name,
          (item) => html.li().add(Row.build().item(item)),
        ),
      ),
    );
    expect([wakeUp(served), fetched]).to.eql(['cCbBaA', []]);
  });

  it('in an Element that gets a function in the browser alone', async () => {
    const Child = component(() => {
      const data = named('news');
      return () => data.get().value;
    });
    const served = await serve(component(() => (props) => Child.build().save(props.save)));
    expect([wakeUp(served, { props: { save() {} } }), fetched]).to.eql(['news', []]);
  });
});
