import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { deferred, loadKit, markupOf } from '../support/server.js';

const kit = await loadKit();
const { atom, component, computed, css, html, renderToString, resource, router, routes } = kit;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const LOCALES = ['en-US', 'de-DE', 'ar-EG', 'ja-JP', 'fr-CH'];
const ZONES = ['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Europe/Oslo'];

async function turns(count) {
  while (count--) await nextTurn();
}

// All of these are a module's, as in many an app.
const user = atom('nobody');
const visits = atom(0);
const late = atom('unset');
const loud = computed(() => user.get().toUpperCase());
const saved = kit.persistedAtom('draft', 'none');
const app = router(routes({ user: '/users/:name' }), {
  title: ({ params }) => `${params.name} ${loud.get()}`,
});
const profile = resource(async () => {
  const name = user.get();
  await turns(name.length % 3);
  late.set(`late-${user.get()}`);
  return `profile-${name}`;
});
const page = app.lazy('user', async () => (await turns(1), Page));

const Page = component(({ index, isRich }) => {
  const more = resource(async () => (await turns(index % 5), `more-${user.get()}`));
  kit.addTranslations({
    locale: LOCALES[index % 5],
    strings: { spinEntry: { increment: () => `up-${user.peek()}` } },
  });
  return () => {
    visits.update((count) => Math.min(count + 1, 1), { silent: true });
    const texts = [user, loud, late, saved, visits].map((each) => each.get());
    const color = `#${String(index).padStart(6, '0')}`;
    return html.div().add(
      html
        .p()
        .style(css().color(color))
        .add([...texts, profile.get().value, more.get().value].join(' ')),
      isRich && [
        kit.SpinEntry.build().label('Sum').value(1234.5),
        kit.Calendar.build().label('Day'),
      ],
    );
  };
});

const App = component((props) => {
  user.set(`u${props.index}`);
  saved.set(`saved-u${props.index}`);
  return () => page.get().value?.build().index(props.index).isRich(props.isRich);
});

const optionsOf = (index, isRich) => ({
  props: { index, isRich },
  // A random one may look like a user's name.
  id: 'app',
  url: `/users/n${index}`,
  locale: LOCALES[index % 5],
  timeZone: ZONES[index % 3],
  timeout: Infinity,
  onError(error) {
    throw error;
  },
});

describe('requests', () => {
  it('never meet, with 200 at once', async (test) => {
    // Three days are under way at this time.
    test.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2026, 5, 15, 10, 30) });
    const indexes = Array.from({ length: 200 }, (_, index) => index);
    const pages = await Promise.all(
      indexes.map((index) => renderToString(App, optionsOf(index, true))),
    );
    for (const [index, { html: text, title, css: styles }] of pages.entries()) {
      const name = `u${index}`;
      const sum = new Intl.NumberFormat(LOCALES[index % 5]).format(1234.5);
      assert.ok(
        text.includes(
          `>${name} U${index} late-${name} saved-${name} 1 profile-${name} more-${name}</p>`,
        ),
        text.slice(0, 300),
      );
      assert.deepEqual([...new Set(text.match(/\bu\d+\b(?<!\\u\d+)/g))], [name]);
      assert.equal(title, `n${index} U${index}`);
      assert.ok(text.includes(`up-${name}`) && text.includes(`value="${sum}"`), `${name} ${sum}`);
      assert.deepEqual(styles.match(/color:#0\d{5}/g), [
        `color:#${String(index).padStart(6, '0')}`,
      ]);
      const today = /<[^>]*aria-current="date"[^>]*>/.exec(text)[0];
      assert.ok(today.includes(`2026-06-${[16, 14, 15][index % 3]}`), today);
    }
    assert.deepEqual(
      [user.get(), loud.get(), late.get(), saved.get(), visits.get()],
      ['nobody', 'NOBODY', 'late-nobody', 'none', 0],
    );
  });

  it('keep the value that an atom had when they began', async () => {
    const name = atom('none');
    const gate = deferred();
    const Late = component(() => {
      const data = resource(() => gate.promise);
      return () => data.get().value && name.get();
    });
    const pages = ['first', 'second'].map((each) => (name.set(each), renderToString(Late)));
    gate.resolve(true);
    assert.deepEqual((await Promise.all(pages)).map(markupOf), ['first', 'second']);
  });

  it('all get what the module of a lazy page does when it first loads', async () => {
    let loading;
    async function load() {
      await nextTurn();
      kit.globalStyles({ aside: css().order(77) });
      return component(() => () => 'Lazy');
    }
    const Lazy = component(() => {
      const lazy = router(routes({ home: '/' })).lazy('home', () => (loading ??= load()));
      return () => lazy.get().value?.build();
    });
    for (const each of [await renderToString(Lazy), await renderToString(Lazy)])
      assert.match(each.css, /aside\{order:77/);
  });

  it("keep what a lazy page's load sets, but for what its module gives a new atom", async () => {
    const name = atom('nobody');
    let loading;
    async function load() {
      await nextTurn();
      const [own, visitor] = [atom('unset'), atom('none')];
      own.set('set');
      return { own, visitor };
    }
    const Lazy = component((props) => {
      const language = atom('en');
      const echo = atom('');
      language.set('de');
      kit.effect(() => echo.set(name.get()));
      const lazy = router(routes({ home: '/' })).lazy('home', async () => {
        const first = language.get();
        const module = await (loading ??= load());
        if (props.name) for (const each of [name, module.visitor]) each.set(props.name);
        return () => [first, module.own.get(), module.visitor.get(), echo.get()].join(' ');
      });
      return () => html.p().add(lazy.get().value?.());
    });
    assert.match((await renderToString(Lazy, { props: { name: 'ada' } })).html, />de set ada ada</);
    assert.match((await renderToString(Lazy)).html, />de set none nobody</);
  });

  it("have their own steps in a module's history", async () => {
    const text = atom('empty');
    const history = kit.undoHistory([text]);
    const Editor = component(({ secret }) => {
      if (secret) text.set(secret);
      history[secret ? 'clear' : 'undo']();
      return () => text.get();
    });
    assert.equal(markupOf(await renderToString(Editor, { props: { secret: 'mine' } })), 'mine');
    assert.equal(markupOf(await renderToString(Editor)), 'empty');
  });

  it("have their own optimistic changes to a module's resource", async () => {
    const list = resource(async () => ['reloaded'], { lazy: true });
    const Adder = component(({ name }) => {
      kit.setResource(list, []);
      const add = (names) => [...names, name];
      void kit.optimistic(list, add, nextTurn);
      const wait = resource(() => turns(3));
      return () => wait.get().status === 'loaded' && list.get().value;
    });
    const pages = ['a', 'b'].map((name) => renderToString(Adder, { props: { name } }));
    assert.deepEqual((await Promise.all(pages)).map(markupOf), ['a', 'b']);
  });

  it('are let go of, though a fetcher goes on after they were aborted', async () => {
    let held;
    const Stubborn = component(() => {
      const data = resource(async () => {
        await nextTurn();
        held = new WeakRef(kit.persistedAtom('late', {}).peek());
      });
      return () => data.get().status;
    });
    const controller = new AbortController();
    const page = renderToString(Stubborn, { signal: controller.signal });
    controller.abort('gone');
    await assert.rejects(page, /gone/);
    await turns(3);
    collect();
    assert.equal(held.deref(), undefined);
  });

  it('do not throw for a toast, or show it to another', async () => {
    const Toasting = component(() => () => (kit.toast('Saved'), 'Text'));
    const onError = (error) => assert.fail(error);
    assert.equal(markupOf(await renderToString(Toasting, { onError })), 'Text');
    assert.doesNotMatch((await renderToString(component(() => () => 'Next'))).html, /Saved/);
  });

  it('leave the heap flat over 10,000', async () => {
    let next = 0;
    async function heapAfter(count) {
      for (const end = next + count; next < end;) {
        const batch = Array.from({ length: 100 }, () => next++);
        await Promise.all(
          batch.map((index) => renderToString(App, optionsOf(index, index % 50 === 0))),
        );
      }
      await nextTurn();
      collect();
      return process.memoryUsage().heapUsed;
    }
    // The styles that are remembered go at 4,000, so each figure is taken at one point of that round.
    const heaps = [];
    while (heaps.length < 4) heaps.push(await heapAfter(4000));
    // A leak shows in every round, and the engine's own growth in one or another.
    const growth = heaps.slice(1).map((heap, at) => heap - heaps[at]);
    assert.ok(Math.min(...growth) < 100_000, `It grew by ${growth.join(', ')} bytes.`);
  });
});

describe('requests in a runtime with no AsyncLocalStorage', () => {
  it('wait for resources apart, and refuse a write that may be any of theirs', async (test) => {
    const bare = await loadKit();
    test.mock.method(process, 'getBuiltinModule', () => undefined);
    const name = bare.atom('nobody');
    const Named = bare.component((props) => {
      name.set(props.name);
      const data = bare.resource(async () => {
        const read = name.get();
        await nextTurn();
        if (props.writes) name.set('leaked');
        return read;
      });
      return () => `${name.get()} ${data.get().value ?? data.get().error?.message.slice(0, 26)}`;
    });
    const all = [{ name: 'a' }, { name: 'b', writes: true }, { name: 'c' }];
    const pages = await Promise.all(all.map((props) => bare.renderToString(Named, { props })));
    assert.deepEqual(pages.map(markupOf), ['a a', 'b An atom or a theme was set', 'c c']);
    assert.equal(name.get(), 'nobody');
  });
});
