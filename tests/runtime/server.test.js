import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { deferred, loadKit, markupOf } from '../support/server.js';

const kit = await loadKit();
const { atom, component, css, html, param, renderToString, resource, route, router, routes } = kit;

const appOf = (view) => component(() => view);
const shown = ({ status, value }) => (status === 'loaded' ? value : status);

/** Renders an app, and gives the page with the errors that were reported. */
async function rendered(App, options) {
  const errors = [];
  const onError = (error, name) => errors.push(`${name}: ${error.message}`);
  const page = await renderToString(App, { onError, ...options });
  return { ...page, markup: markupOf(page), errors };
}

describe('a page from a server', () => {
  it('has the state of its controls in the markup', async () => {
    const options = [html.option().value('a').selected(), html.option().add(' B  &  c ')];
    const { markup } = await rendered(
      appOf(() =>
        html
          .form()
          .add(
            html.select().value('B & c').add(options),
            html.input().type('radio').value(2).bind(atom(2)),
            html.textarea().value('\n<b>'),
            html.input().type('password').value('secret'),
          ),
      ),
    );
    assert.equal(
      markup,
      '<form method="post"><select><option value="a"></option><option selected> B  &amp;  c </option></select>' +
        '<input type="radio" checked value="2"><textarea>\n\n&lt;b></textarea><input type="password"></form>',
    );
  });

  it('has only the styles that it uses, each time that it is asked for', async () => {
    const [red, blue] = [css().color('red'), css().color('blue')];
    const Red = appOf(() => [
      html.p().style(red),
      html.b().style(red),
      kit.Badge.build().add('New'),
    ]);
    const first = await renderToString(Red);
    const other = await renderToString(appOf(() => html.p().style(blue)));
    assert.equal(first.css.match(/color:red/g).length, 1);
    assert.match(other.css, /^[^{]+\{color:blue;?\}$/);
    assert.equal((await renderToString(Red)).css, first.css);
  });

  it('puts the nonce on its style and its script, and writes no style attribute', async () => {
    const App = appOf(() => html.p().attr('style', 'order: 2; color: red} body {x: y'));
    const page = await renderToString(App, { nonce: 'a+b/c=' });
    assert.deepEqual(
      page.head.match(/<(script|style)[^>]*>/g).map((tag) => tag.includes('nonce="a+b/c="')),
      [true, true],
    );
    assert.doesNotMatch(page.html, / style=/);
    assert.match(page.css, /\{order: 2\}$/);
  });

  it("has the process's theme, unless the request gives its own", async () => {
    const { applyTheme, brutalistTheme, softTheme, themed } = kit;
    const idOf = (theme) => /--tansy-theme: \w+/.exec(kit.toCss(theme))[0];
    const remove = applyTheme(softTheme);
    const own = await renderToString(component(() => (applyTheme(brutalistTheme), () => 'Own')));
    const shared = await renderToString(appOf(() => 'Shared'));
    remove();
    const inner = await renderToString(appOf(() => themed(softTheme, 'Inner')));
    const has = ({ css: text }) =>
      [softTheme, brutalistTheme].map((theme) => text.includes(idOf(theme)));
    assert.deepEqual([own, shared, inner].map(has), [
      [false, true],
      [true, false],
      [true, false],
    ]);
    assert.ok(inner.css.includes(/data-tansy-theme="\w+"/.exec(inner.html)[0]));
    assert.equal((await renderToString(appOf(() => 'None'))).css, '');
  });

  it('starts no task, timer or stream, and runs nothing that waits for a render', async () => {
    const log = [];
    const news = kit.topic();
    const App = component((_, orders) => {
      const data = resource(async () => 'Loaded');
      orders.perform(async () => void log.push('task'));
      orders.after(0, () => log.push('timer'));
      orders.stream(() => void log.push('stream'), String);
      orders.afterRender(() => log.push('afterRender'));
      orders.subscribe(news, () => void log.push('news'));
      orders.notify(news);
      orders.onDispose(() => log.push('end'));
      return () =>
        html
          .p()
          .onMount(() => log.push('mount'))
          .add(shown(data.get()));
    });
    assert.equal((await rendered(App)).markup, '<p>Loaded</p>');
    assert.deepEqual(log, ['news', 'end']);
  });

  it('has no text in a script that a parser would run', async () => {
    const script = html.script().attr('TYPE', 'module').type('application/json').add('hit()');
    assert.doesNotMatch((await rendered(appOf(() => script))).markup, /hit/);
  });

  it('is the same each time if it is given an id', async () => {
    const App = appOf(() => kit.Entry.build().label('Name'));
    assert.deepEqual(
      await renderToString(App, { id: 'a' }),
      await renderToString(App, { id: 'a' }),
    );
  });
});

describe('a failure on a server', () => {
  const fail = (text) => {
    throw new Error(text);
  };

  it('is contained by its Element, and reported once', async () => {
    const Unmade = component(function Unmade() {
      fail('no start');
    });
    const Unseen = component(function Unseen() {
      return () => fail('no view');
    });
    const App = component(function App() {
      const data = resource(async () => 'b');
      const memo = kit.memo([], () => fail('no memo'));
      return () => html.p().add('a', Unmade.build(), Unseen.build(), memo, {}, shown(data.get()));
    });
    const { markup, status, errors } = await rendered(App);
    assert.deepEqual([markup, status], ['<p>ab</p>', 200]);
    assert.deepEqual(
      errors.map((text) => text.split('.')[0]),
      [
        'Unmade: no start',
        'Unseen: no view',
        'App: no memo',
        'App: Cannot render an object (Object)',
      ],
    );
  });

  it("gives 500 for the root's view, and rejects for its constructor", async () => {
    assert.equal((await rendered(appOf(() => fail('no view')))).status, 500);
    await assert.rejects(renderToString(component(() => fail('no start'))), /no start/);
  });

  it('rejects if onError throws', async () => {
    const App = appOf(() => appOf(() => fail('inner')).build());
    await assert.rejects(
      renderToString(App, { onError: ({ message }) => fail(`${message}!`) }),
      /inner!/,
    );
  });

  it('stops a view that holds itself', async () => {
    const Endless = appOf(() => html.div().add(Endless.build()));
    assert.match((await rendered(Endless)).errors.join(), /Nesting is past the limit of 512/);
  });

  it('names the path of what cannot travel', async () => {
    const App = appOf(() => 'Text');
    const loop = { next: {} };
    loop.next.back = loop;
    const cases = [
      [
        { user: { 'on save': [0, function save() {}] } },
        'props.user["on save"][1] is the function save',
      ],
      [{ when: new (class Moment {})() }, 'props.when is an object (Moment)'],
      [{ loop }, 'props.loop.next.back'],
    ];
    for (const [props, text] of cases)
      await assert.rejects(renderToString(App, { props }), ({ message }) => message.includes(text));
    const Rows = component(function Rows() {
      const data = resource(async () => ({ rows: [Symbol('row')] }));
      return () => data.get().status;
    });
    await assert.rejects(
      renderToString(Rows),
      /in a resource of Rows, value\.rows\[0\] is Symbol\(row\)/,
    );
  });

  it('says what is wrong with an option', async () => {
    const App = appOf(() => 'Text');
    const bad = {
      url: 'users',
      locale: 'de,en;q=0.9',
      timeZone: 'Mars/Base',
      nonce: '"><b',
      timeout: -1,
      id: 'a b',
    };
    for (const [name, value] of Object.entries(bad))
      await assert.rejects(
        renderToString(App, { [name]: value }),
        new RegExp(`renderToString: ${name} \\(.+\\) is no .+\\. Give`),
      );
  });
});

describe('the router on a server', () => {
  const table = routes({
    home: '/',
    old: '/old',
    user: route('/users/:id', { id: param.integer }),
    file: '/*path',
  });
  const few = routes({ home: '/' });

  const App = component(() => {
    const app = router(table, {
      base: '/app',
      title: ({ name }) => user.get().value?.name ?? name,
      status: () => (user.get().value === null ? 404 : undefined),
    });
    const user = resource(async () => {
      const { name, params } = app.route.get();
      await Promise.resolve();
      if (params.id === 3) app.go('user', { id: 1 });
      return name !== 'user' ? undefined : params.id === 1 ? { name: 'A </title> B' } : null;
    });
    const page = app.lazy('user', async () => appOf(() => html.h1().add('User')));
    if (app.route.peek().name === 'old') app.go('home', {}, { replace: true });
    return () => page.get().value?.build() ?? html.a().href(app.href('user', { id: 1 }));
  });

  it('takes the URL, and gives the title and the lazy page', async () => {
    const page = await rendered(App, { url: 'https://example.com/app/users/1' });
    assert.deepEqual(
      [page.status, page.title, page.head],
      [200, 'A </title> B', '<title>A &lt;/title> B</title>'],
    );
    assert.match(page.markup, /<h1>User<\/h1>/);
    assert.equal((await rendered(App, { url: '/app' })).markup, '<a href="/app/users/1"></a>');
  });

  it('reports a lazy page that does not load, and shows it as failed', async () => {
    const Broken = component(() => {
      const page = router(routes({ home: '/' })).lazy('home', async () => assert.fail('No window'));
      return () => shown(page.get());
    });
    const { markup, errors } = await rendered(Broken);
    assert.match(markup, /failed/);
    assert.deepEqual(errors, ['Component: No window']);
  });

  it('gives 404 for no route, outside the base and for a missing record', async () => {
    const Few = component(() => (router(few), () => 'Text'));
    for (const [Root, url] of [
      [Few, '/nowhere'],
      [Few, '//'.concat('host/')],
      [App, '/other'],
      [App, '/app/users/2'],
    ])
      assert.equal((await rendered(Root, { url })).status, 404, url);
  });

  it('gives a redirect when the app goes elsewhere, at once or after a load', async () => {
    for (const [url, to] of [
      ['/app/old', '/app/'],
      ['/app/users/3', '/app/users/1'],
    ]) {
      const { status, redirect, html: markup } = await renderToString(App, { url });
      assert.deepEqual([status, redirect, markup], [302, to, '']);
    }
  });

  it('never redirects to another site, or to where it is', async () => {
    const Going = component(
      ({ path }) => (router(table).go('file', { path }, { section: 'top' }), () => 'Text'),
    );
    const go = (path) => renderToString(Going, { url: '/here', props: { path } });
    assert.equal((await go('here')).status, 200);
    for (const path of ['/example.com', '\\example.com'])
      assert.equal(new URL((await go(path)).redirect, 'https://mine.test').host, 'mine.test');
  });
});

describe('waiting for resources', () => {
  function slowApp() {
    const log = [];
    const asked = deferred();
    const Child = component((_, orders) => {
      orders.onDispose(() => log.push('child ended'));
      const data = resource((signal) => {
        signal.addEventListener('abort', () => log.push('aborted'));
        asked.resolve();
        return new Promise(() => {});
      });
      return () => shown(data.get());
    });
    const App = component((_, orders) => {
      orders.onDispose(() => log.push('root ended'));
      const quick = resource(async () => 'quick');
      return () => html.p().add(shown(quick.get()), ' ', quick.get().value && Child.build());
    });
    return { App, log, asked: asked.promise };
  }

  it('ends with the signal, which aborts them and ends the Elements', async () => {
    const { App, log, asked } = slowApp();
    const controller = new AbortController();
    const page = renderToString(App, { signal: controller.signal, timeout: Infinity });
    await asked;
    controller.abort(new Error('Gone'));
    await assert.rejects(page, /Gone/);
    assert.deepEqual(log, ['aborted', 'child ended', 'root ended']);
    await assert.rejects(renderToString(App, { signal: controller.signal }), /Gone/);
    assert.equal(log.length, 3);
  });

  it('ends at the time limit, with what has loaded, and reports the rest', async () => {
    const { App, log } = slowApp();
    const { markup, status, errors } = await rendered(App, { timeout: 20 });
    assert.deepEqual([markup, status, log[0]], ['<p>quick loading</p>', 200, 'aborted']);
    assert.match(errors.join(), /still loading after 20 ms/);
  });

  it('starts those that a quick one leads to, while a slow one is loading', async () => {
    const slow = deferred();
    const Child = component(() => (slow.resolve('slow'), () => 'child'));
    const App = component(() => {
      const [a, b] = [resource(() => slow.promise), resource(async () => true)];
      return () => [shown(a.get()), b.get().value && Child.build()];
    });
    assert.equal((await rendered(App, { timeout: Infinity })).markup, 'slowchild');
  });

  it('makes an Element once, unless its props change', async () => {
    const made = [];
    const Child = component(({ name }) => (made.push(name), () => name));
    const App = component(() => {
      const data = resource(async () => 'late');
      return () => [
        data.get().value && Child.build().name('new'),
        Child.build().name('same'),
        Child.build().name(shown(data.get())),
      ];
    });
    assert.equal((await rendered(App)).markup, 'newsamelate');
    assert.deepEqual(made, ['same', 'loading', 'new', 'late']);
  });

  for (const [kind, make, most] of [
    ['an object', () => ({ words: ['tea'] }), 1],
    ['a function', () => () => 'tea', 2],
  ]) {
    it(`ends, though a fetcher reads ${kind} that each run of a view makes anew`, async () => {
      let calls = 0;
      const Child = component((props) => {
        const data = resource(async () => (calls++, typeof props.query));
        return () => data.get().status;
      });
      const { markup, errors } = await rendered(appOf(() => Child.build().query(make())));
      assert.deepEqual([markup, errors, calls], ['loaded', [], most]);
    });
  }

  it('gives a child the new function of a view whose data has come', async () => {
    const Child = component(() => (props) => props.read());
    const App = component(() => {
      const first = resource(async () => 1);
      const second = resource(async () => first.get().value && 'second');
      return () => {
        const { value } = second.get();
        return Child.build().read(() => value);
      };
    });
    assert.equal((await rendered(App)).markup, 'second');
  });

  it('ends when one has loaded that an atom restarted after an await', async () => {
    const gate = deferred();
    const App = component(() => {
      const token = kit.atom('');
      resource(async () => (await Promise.resolve(), token.set('token')));
      const data = resource(async () => `${token.get()} ${await gate.promise}`);
      return () => shown(data.get());
    });
    const page = rendered(App, { timeout: Infinity });
    setImmediate(() => gate.resolve('used'));
    assert.equal((await page).markup, 'token used');
  });

  it('does not begin if onError has thrown', async () => {
    const App = component(() => {
      const data = resource(() => new Promise(() => {}));
      return () => [data.get().status, Symbol('bad')];
    });
    const onError = () => assert.fail('Refused');
    await assert.rejects(renderToString(App, { onError, timeout: Infinity }), /Refused/);
  });

  it('gives up on a view that makes a new one each time', async () => {
    const { errors } = await rendered(
      appOf(() => resource(async () => 1).get().status),
      { timeout: Infinity },
    );
    assert.match(errors.join(), /after 100 renders.*Make it in a field/);
  });
});
