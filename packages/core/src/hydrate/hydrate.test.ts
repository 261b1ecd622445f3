import { expect, byRole, click, stage, afterTest, until } from '@tansy/tools/testing';
import { appOf, markupOf, serve } from '@tansy/tools/testing/served';
import { html as lit } from 'lit-html';
import {
  atom,
  clientOnly,
  component,
  context,
  Element,
  hydrate,
  persistedAtom,
  start,
  viewOf,
} from 'tansy-ui/core';
import {
  css,
  each,
  globalStyles,
  html,
  memo,
  only,
  onlyAndAbove,
  svg,
  unsafeHtml,
} from 'tansy-ui/html';

describe('hydrate', () => {
  it('keeps every node, brings the props, and gives the handle of start', async () => {
    class Counter extends Element {
      count = this.props.from;
      update(by) {
        this.count += by;
      }
      view() {
        return html
          .section()
          .class('box')
          .style(css().color('rgb(1, 2, 3)'))
          .add(
            html
              .button()
              .on('click', () => 1)
              .add('More'),
            html.output().add(this.count),
          );
      }
    }
    const { container, warnings, wake } = await serve(Counter, { props: { from: 4 } });
    expect(getComputedStyle(container.firstElementChild).color).to.equal('rgb(1, 2, 3)');
    const changes = new MutationObserver(() => {});
    changes.observe(container, { subtree: true, attributes: true, characterData: true });
    const app = wake();
    expect([changes.takeRecords(), app.lost(), warnings]).to.eql([[], [], []]);
    await click(byRole('button', 'More'));
    expect(byRole('status').textContent).to.equal('5');
    app.send(2);
    await app.settled();
    expect([app.element.count, byRole('status').textContent]).to.eql([7, '7']);
    expect(getComputedStyle(container.firstElementChild).color).to.equal('rgb(1, 2, 3)');
    app.dispose();
    expect(container.childNodes).to.have.length(0);
  });

  it('adopts every kind of child, each of which then updates', async () => {
    const items = atom(['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i']);
    const shown = atom(true);
    const colour = context('none');
    const Leaf = component(
      (props, orders) => () => html.i().add(colour.get(orders), props.children),
    );
    class Root extends Element {
      held = Leaf.build().init(this.orders);
      constructor() {
        super();
        colour.provide(this.orders, 'red');
      }
      view() {
        return [
          html.ul().add(each(items, String, (item) => html.li().add(item, shown.get() && '!'))),
          html.ol().add(each(items.get(), String, (item) => html.li().add(item))),
          memo([shown.get()], () => (shown.get() ? html.b().add('on') : 'off')),
          shown.get() && Leaf.build().add('x', html.u()),
          this.held,
          viewOf(this.held, () => html.s().add(7n)),
          { view: () => new Set([1, null, html.br()]) },
          svg.svg().viewBox('0 0 1 1').add(svg.linearGradient(), svg.foreignObject().add(html.p())),
          html.template().add(html.p().add('inert')),
          shown.get() && unsafeHtml('<em>raw</em> text'),
        ];
      }
    }
    const { container, warnings, wake } = await serve(Root);
    const app = wake();
    const fresh = stage();
    afterTest(start(Root, fresh).dispose);
    expect([app.lost(), warnings]).to.eql([[], []]);
    expect(markupOf(container)).to.equal(markupOf(fresh));
    for (const change of [
      () => items.set(['i', 'z', 'a', 'c']),
      () => shown.set(false),
      () => items.set([]),
      () => (shown.set(true), items.set(['k'])),
    ]) {
      change();
      app.flush();
      expect(markupOf(container)).to.equal(markupOf(fresh));
    }
  });

  it('gives empty text, and texts side by side, a node each', async () => {
    const texts = atom(['', 'a', 'b', '', 'c'.repeat(70_000), 'd']);
    const { container, warnings, wake } = await serve(
      appOf(() => [html.p().add(...texts.get()), html.p().add(texts.get()[0])]),
    );
    const app = wake();
    texts.set(['1', 'a', '2', '3', '', 'd']);
    app.flush();
    expect([markupOf(container), warnings]).to.eql(['<p>1a23d</p><p>1</p>', []]);
  });

  it('has the same text where a parser would change it', async () => {
    const text = '\n\nline\r\nnext\r';
    const { container, warnings, wake } = await serve(
      appOf(() => [
        html.pre().title(text).add(text),
        html.textarea().aria('label', 'T').value('\nx'),
      ]),
    );
    const read = () => [
      container.firstElementChild.textContent,
      container.firstElementChild.title,
      byRole('textbox').value,
    ];
    expect(read()).to.eql([text, text, '\nx']);
    wake();
    expect([read(), warnings]).to.eql([[text, text, '\nx'], []]);
  });

  it('takes over the styles, so that those which are removed go', async () => {
    const Page = component((_, orders) => {
      orders.onDispose(globalStyles({ main: css().marginTop('13px') }));
      return () => html.p().attr('style', 'color: rgb(4, 5, 6)').add('Text');
    });
    const { container, warnings, wake } = await serve(Page);
    const read = () => [
      getComputedStyle(container).marginTop,
      getComputedStyle(container.querySelector('p')).color,
    ];
    expect(read()).to.eql(['13px', 'rgb(4, 5, 6)']);
    const app = wake();
    expect([read(), warnings]).to.eql([['13px', 'rgb(4, 5, 6)'], []]);
    expect(markupOf(container)).to.equal('<p style="color: rgb(4, 5, 6);">Text</p>');
    app.dispose();
    expect(getComputedStyle(container).marginTop).to.equal('0px');
  });

  it('shows a placeholder for clientOnly, and the narrowest breakpoint, until it has run', async () => {
    const App = appOf(() =>
      html.div().add(
        clientOnly(
          () => lit`<b>${html.i().add(innerWidth > 0 && 'wide')}</b>`,
          html.span().add('Soon'),
        ),
        only('xs', 'narrow'),
        onlyAndAbove('sm', 'roomy'),
      ),
    );
    const { container, warnings, wake } = await serve(App);
    expect(container.firstElementChild.innerHTML).to.equal('<span>Soon</span>narrow');
    wake();
    expect([markupOf(container), warnings]).to.eql(['<div><b><i>wide</i></b>roomy</div>', []]);
  });

  it('renders a lit-html template that the server reported', async () => {
    const errors = [];
    const App = appOf(() => html.div().add(lit`<b>${html.i().add('x')}</b>`, html.i().add('y')));
    const { container, wake } = await serve(App, {
      onError: (error) => errors.push(error.message),
    });
    expect(errors).to.eql([
      'A server cannot render a lit-html template. Write it with builders, or wrap it in clientOnly(() => …).',
    ]);
    const app = wake();
    expect([markupOf(container), app.lost()]).to.eql(['<div><b><i>x</i></b><i>y</i></div>', []]);
  });

  it('shows what the visitor has stored, with no warning', async () => {
    localStorage.setItem('hydrated', JSON.stringify({ tansy: 1, version: 1, value: ['mine'] }));
    afterTest(() => localStorage.removeItem('hydrated'));
    const List = component(() => {
      const list = persistedAtom('hydrated', ['one', 'two']);
      return () => html.ul().add(list.get().map((item) => html.li().add(item)));
    });
    const { container, warnings, wake } = await serve(List);
    expect(container.firstElementChild.innerHTML).to.equal('<li>one</li><li>two</li>');
    wake();
    expect([markupOf(container), warnings]).to.eql(['<ul><li>mine</li></ul>', []]);
  });

  it('leaves alone an app that starts meanwhile', async () => {
    const other = stage();
    const Inner = appOf(() => html.p().add('Other'));
    let isBrowser = false;
    const Starter = component((_, orders) => {
      if (isBrowser) orders.onDispose(start(Inner, other).dispose);
      return () => html.p().add('Own');
    });
    const { container, warnings, wake } = await serve(appOf(() => html.div().add(Starter.build())));
    isBrowser = true;
    wake();
    await until(() => other.textContent === 'Other');
    expect([markupOf(container), warnings]).to.eql(['<div><p>Own</p></div>', []]);
  });

  it('starts in an empty target, and says what is wrong with any other', () => {
    const App = appOf(() => 'Hello');
    const [empty, other, newer] = [stage(), stage(), stage()];
    afterTest(hydrate(App, empty).dispose);
    expect(empty.textContent).to.equal('Hello');
    other.innerHTML = '<p>Mine</p>';
    expect(() => hydrate(App, other)).to.throw(
      'has content, but no state from a server. Put all of page.html',
    );
    newer.innerHTML =
      '<p>Mine</p><script type="application/json" data-tansy-app="a">{"v":2}</script>';
    expect(() => hydrate(App, newer)).to.throw('has the version 2, not 1');
    expect([other.firstChild.textContent, newer.firstChild.textContent]).to.eql(['Mine', 'Mine']);
    expect(() => hydrate(App, '#nowhere')).to.throw('hydrate: the target "#nowhere" was not found');
  });
});
