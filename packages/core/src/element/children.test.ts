import { allByRole, byRole, captureWarnings, expect, run, show, stage } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { each, html, render } from 'tansy-ui/html';
import { bump, Counter, counter, countOf, log } from './counter.fixture.js';

describe('a routed child', () => {
  class Parent extends Element {
    child = Counter.build((msg) => ({ msg }))
      .name('a')
      .on('change', (count) => ({ count }))
      .init(this.orders);
    passes = true;
    seen = [];
    update(message) {
      if (message.msg && this.passes) this.orders.route(this.child, message.msg);
      this.seen.push([message, this.child.count]);
    }
    view = () => this.child;
  }

  it("updates when its parent routes, and its events wait for the parent's update", async () => {
    const { element } = run(Parent);
    await bump('a');
    expect(element.seen).to.eql([
      [{ msg: 'plus' }, 11],
      [{ count: 11 }, 11],
    ]);
    expect(countOf('a')).to.equal(11);
  });

  it('stays as it is when its parent does not, for sent messages too', async () => {
    const { element } = run(Parent);
    element.passes = false;
    await bump('a');
    element.child.send('sent');
    expect(element.seen).to.eql([
      [{ msg: 'plus' }, 10],
      [{ msg: 'sent' }, 10],
    ]);
  });

  it('cannot be inline', () => {
    expect(() =>
      render(
        Counter.build((msg) => msg),
        stage(),
      ),
    ).to.throw(/Counter.build\(mapper\) was placed in a view/);
  });
});

describe('a held child', () => {
  class Holder extends Element {
    child = counter('a').init(this.orders);
    shown = true;
    update(shown) {
      this.shown = shown;
    }
    view() {
      log.push('view holder');
      return html
        .div()
        .add(html.output().add(this.child.count), this.shown && this.child, counter('sibling'));
    }
  }

  it('renders with its holder, parent first, and with no one else', async () => {
    run(Holder);
    log.length = 0;
    await bump('a');
    expect([byRole('status').textContent, log]).to.eql(['11', ['view holder', 'view a']]);
  });

  it('keeps its state, and takes props and messages, while out of view', () => {
    const app = run(Holder);
    app.send(false);
    app.flush();
    app.element.child.set({ step: 5 });
    app.element.child.set({ step: 5 });
    app.element.child.send('plus');
    app.send(true);
    app.flush();
    expect(countOf('a')).to.equal(15);
    expect(log.filter((line) => !line.startsWith('view'))).to.eql(['step 1 to 5']);
  });

  it('ends with its parent, in or out of view', () => {
    const app = run(Holder);
    app.send(false);
    app.flush();
    log.length = 0;
    app.dispose();
    expect(log).to.eql(['end sibling', 'end a']);
  });

  it('leaves the view on dispose(), and then takes no message', () => {
    const warnings = captureWarnings();
    const app = run(Holder);
    app.element.child.dispose();
    app.element.child.send('plus');
    app.flush();
    expect([allByRole('button', 'a'), app.element.child.count]).to.eql([[], 10]);
    expect(warnings.join()).to.match(/sent to Counter, which has ended/);
  });

  it('can move to an earlier or a later position', () => {
    const child = counter('a').init(run(Counter).element.orders);
    let first = false;
    const app = show(() => html.div().add(first && child, '|', !first && child));
    for (first of [true, false]) {
      child.send('plus');
      app.rerender();
      expect(app.container.textContent).to.equal(first ? '11|' : '|12');
    }
  });
});

describe('an inline child', () => {
  it('renders alone for its own message, and not for equal props', async () => {
    const app = show(
      () => (log.push('view parent'), [counter('a').on('change', () => {}), counter('b')]),
    );
    log.length = 0;
    await bump('a');
    app.rerender();
    expect(log).to.eql(['view a', 'view parent']);
  });

  it('hears of new props before it renders, and calls the newest handler', async () => {
    let step = 1;
    const app = show(() =>
      counter('a')
        .step(step)
        .on('change', ((given) => (count) => [given, count])(step)),
    );
    step = 2;
    app.rerender();
    expect(log).to.eql(['view a', 'step 1 to 2', 'view a']);
    await bump('a');
    expect(app.messages).to.eql([[2, 12]]);
  });

  it('keeps its state by key, and ends when it leaves', async () => {
    let names = ['a', 'b', 'c'];
    const app = show(() => html.div().add(each(names, (name) => name, counter)));
    await bump('a');
    names = ['c', 'a'];
    log.length = 0;
    app.rerender();
    expect([app.container.textContent, log]).to.eql(['1011', ['end b']]);
  });

  it('starts afresh when its key or its class changes', async () => {
    class Other extends Counter {}
    let child = counter('a').key(1);
    const app = show(() => html.div().add(child));
    for (const next of [counter('a').key(2), Other.build().name('a').key(2)]) {
      await bump('a');
      child = next;
      app.rerender();
      expect(countOf('a')).to.equal(10);
    }
  });

  it('has its events mapped by the builders around it', async () => {
    const app = show(() =>
      html
        .p()
        .add(
          counter('a')
            .on('change', (count) => count)
            .map((count) => count * 2),
        )
        .map(String),
    );
    await bump('a');
    expect(app.messages).to.eql(['22']);
  });

  it('takes props whose names are not camel case', () => {
    class Card extends Element {
      view = () => Object.values(this.props);
    }
    const { container } = show(() => Card.build().user_id(1).größe(2)['aria-level'](3));
    expect(container.textContent).to.equal('123');
  });
});
