import {
  afterTest,
  byLabel,
  byRole,
  click,
  expect,
  show,
  stage,
  type,
  until,
} from '@tansy/tools/testing';
import { LitElement } from 'lit';
import { html as lit, render as litRender } from 'lit-html';
import { AsyncDirective, directive } from 'lit-html/async-directive.js';
import { cache } from 'lit-html/directives/cache.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { until as later } from 'lit-html/directives/until.js';
import { Element } from 'tansy-ui/core';
import { css, html, px, render } from 'tansy-ui/html';

class Clicks extends Element {
  count = 0;
  constructor() {
    super();
    this.orders.onDispose(() => this.props.log.push(`end ${this.props.name}`));
  }
  update() {
    this.count++;
  }
  view() {
    return html
      .button()
      .on('click', () => 1)
      .add(this.props.name, this.count);
  }
}

describe('with lit-html', () => {
  it('builders show in a template, and give way to other values', () => {
    const container = stage();
    for (const [value, text] of [
      [html.b().add('a'), 'a'],
      ['b', 'b'],
      [html.i().add('c'), 'c'],
      [null, ''],
    ]) {
      litRender(lit`<p>${value}!</p>`, container);
      expect(container.textContent).to.equal(`${text}!`);
    }
  });

  it('messages reach the Element through templates and async directives', async () => {
    const button = (name) =>
      html
        .button()
        .on('click', () => name)
        .add(name);
    const promise = Promise.resolve(button('late'));
    const app = show(() =>
      html
        .div()
        .add(lit`<p>${button('now')}</p>`, later(promise))
        .map((name) => `${name}!`),
    );
    await until(() => app.container.textContent.includes('late'));
    await click(byRole('button', 'now'));
    await click(byRole('button', 'late'));
    expect(app.messages).to.eql(['now!', 'late!']);
  });

  it('tells an async directive deep in a skeleton when it leaves', () => {
    const log = [];
    const watch = directive(
      class extends AsyncDirective {
        render() {}
        disconnected() {
          log.push('disconnected');
        }
      },
    );
    const container = stage();
    render(html.div().add([html.p().add(html.b().add(watch()))]), container);
    render(html.div().add([]), container);
    expect(log).to.eql(['disconnected']);
  });

  it('keeps an inline Element that repeat() moves, and ends one that it removes', async () => {
    const log = [];
    let names = ['a', 'b'];
    const app = show(() =>
      repeat(
        names,
        (name) => name,
        (name) => lit`<p>${Clicks.build().name(name).log(log)}</p>`,
      ),
    );
    await click(byRole('button', 'a0'));
    names = ['b', 'a'];
    app.rerender();
    expect([app.container.textContent, log]).to.eql(['b0a1', []]);
    names = ['a'];
    app.rerender();
    expect(log).to.eql(['end b']);
  });

  it('keeps an inline Element that cache() puts aside, until the cache goes', async () => {
    const log = [];
    let shown = true;
    const app = show(() =>
      cache(shown ? lit`${html.p().add(Clicks.build().name('a').log(log))}` : lit`away`),
    );
    await click(byRole('button', 'a0'));
    for (shown of [false, true, false]) {
      app.rerender();
      expect([app.container.textContent, log]).to.eql([shown ? 'a1' : 'away', []]);
    }
    app.dispose();
    expect(log).to.eql(['end a']);
  });
});

describe('in a LitElement', () => {
  const log = [];
  customElements.define(
    'test-host',
    class extends LitElement {
      render() {
        return html.div().add(
          html
            .input()
            .aria('label', 'A')
            .style(css().width(px(77))),
          Clicks.build().name('a').log(log),
        );
      }
    },
  );

  it('builders are styled, survive a move, stop when it leaves and work when it is back', async () => {
    const container = stage();
    const host = container.appendChild(document.createElement('test-host'));
    afterTest(() => host.remove());
    await host.updateComplete;
    const input = byLabel('A', host.shadowRoot);
    await click(input);
    await type('x');
    await click(byRole('button', 'a0', host.shadowRoot));

    container.prepend(host);
    await host.updateComplete;
    expect([host.shadowRoot.textContent, log]).to.eql(['a1', []]);

    host.remove();
    await until(() => log.length);
    container.append(host);
    await click(byRole('button', 'a0', host.shadowRoot));
    expect([host.shadowRoot.textContent, log]).to.eql(['a1', ['end a']]);
    expect([byLabel('A', host.shadowRoot).value, getComputedStyle(input).width]).to.eql([
      'x',
      '77px',
    ]);
  });
});

describe('A listener in a lit-html template inside a builder', () => {
  const seen = [];
  function listener() {
    seen.push(this);
  }
  const nested = () => html.div().add(html.p(), [lit`<button @click=${listener}>Go</button>`]);

  it('has its element as this', async () => {
    show(nested);
    await click(byRole('button', 'Go'));
    expect(seen.pop()).to.equal(byRole('button', 'Go'));
  });

  it('has the host of the render around it, if that has one', async () => {
    const host = {};
    litRender(lit`${nested()}`, stage(), { host });
    await click(byRole('button', 'Go'));
    expect(seen.pop()).to.equal(host);
  });
});
