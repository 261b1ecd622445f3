// The app that tests/runtime/router.test.js drives. Its lazy page comes when the test settles `loads`.
import { Element, param, route, router, routes, start } from 'tansy-ui/core';
import { css, html, px } from 'tansy-ui/html';

const paths = routes({
  home: '/',
  user: route('/users/:id', { id: param.integer, tab: param.optional(param.text) }),
  slow: '/slow',
  form: '/form',
  old: '/old',
});
const gap = html.div().style(css().height(px(3000)));
const long = [gap, html.h2().id('é').add('Section'), gap];
const options = location.pathname === '/hash' ? { mode: 'hash' } : { base: '/app/' };

class App extends Element {
  router = router(paths, { ...options, title: ({ name }) => name + this.suffix });
  suffix = ' page';
  first = this.router.route.get().name;
  heard = [];
  loads = [];
  slow = this.router.lazy(
    'slow',
    (signal) => new Promise((resolve, reject) => this.loads.push({ resolve, reject, signal })),
  );

  constructor() {
    super();
    this.orders.stream(this.router.changes, (next) => next);
    if (this.first === 'old') this.router.go('user', { id: 9 }, { replace: true });
  }

  update({ name }) {
    this.heard.push(name);
  }

  page(name) {
    const focus = (node) => node.focus();
    if (name === 'form') return html.input().aria('label', 'Name').onMount(focus);
    if (name !== 'slow') return long;
    const { status, value } = this.slow.get();
    if (status === 'failed') return html.button().on('click', this.slow.retry).add('Retry');
    return value ? [value, long] : 'Loading';
  }

  view() {
    const { href, route: current } = this.router;
    const { name, params } = current.get();
    const links = Object.entries({
      Home: href('home'),
      User: href('user', { id: 1 }),
      Tab: href('user', { id: 1, tab: 'posts' }),
      Slow: href('slow'),
      Form: href('form'),
      Here: '#é',
      There: href('slow', {}, { section: 'é' }),
    }).map(([text, url]) => html.a().href(url).add(text));
    const heading = html.h1().add([name, params.id, params.tab].filter(Boolean).join(' '));
    return [
      html.nav().style(css().position('fixed').top(0).right(0)).add(links),
      html.main().add(heading, this.page(name)),
    ];
  }
}

globalThis.errors = [];
globalThis.app = start(App, '#app', { onError: (error) => globalThis.errors.push(error.message) });
globalThis.router = globalThis.app.element.router;
