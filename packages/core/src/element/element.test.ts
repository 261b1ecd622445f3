import { byRole, click, expect, hover, run, show } from '@tansy/tools/testing';
import { controlled, defineParts, Element, viewOf } from 'tansy-ui/core';
import { css, html, memo, px } from 'tansy-ui/html';
import { bump, Counter, counter, countOf, log } from './counter.fixture.js';

describe('an Element', () => {
  it('updates at once, and commits any number of messages together in a microtask', async () => {
    const app = run(Counter, { props: { start: 0, step: undefined } });
    for (let times = 0; times < 100; times++) app.send('plus');
    expect([app.element.count, countOf('count')]).to.eql([100, 0]);
    await Promise.resolve();
    expect([countOf('count'), log]).to.eql([100, ['view count', 'view count']]);
  });

  it('skips the render of one update, not one that was already due', () => {
    const app = run(Counter);
    app.send('quiet');
    app.flush();
    expect(countOf('count')).to.equal(10);
    app.send('plus');
    app.send('quiet');
    app.flush();
    expect(countOf('count')).to.equal(13);
  });

  it('finishes an update before it takes a message sent from it, or from its constructor', () => {
    class Chain extends Element {
      early = this.orders.send('first');
      seen = [];
      update(msg) {
        if (msg === 'first') this.orders.send('second');
        this.seen.push(msg);
      }
      view = () => this.seen.join();
    }
    expect(run(Chain).container.textContent).to.equal('first,second');
  });

  it('runs afterRender once the DOM is up to date, unless cancelled or ended', async () => {
    const app = run(Counter);
    const seen = [];
    app.element.orders.afterRender(() => seen.push(countOf('count')));
    app.element.orders.afterRender(() => seen.push('cancelled')).cancel();
    app.send('plus');
    await app.settled();
    app.element.orders.afterRender(() => seen.push('ended'));
    app.dispose();
    await app.settled();
    expect(seen).to.eql([11]);
  });

  it('runs onDispose once, newest first, unless cancelled', () => {
    const { element } = run(Counter);
    element.orders.onDispose(() => log.push('newer'));
    element.orders.onDispose(() => log.push('cancelled')).cancel();
    element.dispose();
    element.dispose();
    element.orders.onDispose(() => log.push('late'));
    expect(log).to.eql(['view count', 'newer', 'end count', 'late']);
  });

  it('cannot be made with new', () => {
    expect(() => new Counter()).to.throw(/Counter cannot be made with new/);
  });
});

describe('content', () => {
  class Card extends Element {
    update(msg) {
      log.push(`card got ${msg}`);
    }
    view() {
      return html
        .div()
        .add(this.props.children, this.props.footer, this.props.actions)
        .map(() => 'wrong');
    }
  }
  const button = (name) =>
    html
      .button()
      .on('click', () => name)
      .add(name);

  it('sends its messages to the Element that wrote it, through any containers', async () => {
    const app = show(() =>
      Card.build()
        .add(button('a'))
        .add(
          Card.build().add(
            button('b'),
            counter('c').on('change', () => 'c'),
          ),
        )
        .footer(button('d'))
        .actions(['text', button('e')])
        .map((name) => `${name}!`),
    );
    for (const name of 'abcde') await bump(name);
    expect(app.messages).to.eql(['a!', 'b!', 'c!', 'd!', 'e!']);
    expect(log.filter((line) => line.startsWith('card'))).to.eql([]);
  });

  it('of a held container goes to its holder', async () => {
    class Holder extends Element {
      card = Card.build().add(button('a')).init(this.orders);
      update = (msg) => log.push(msg);
      view = () => this.card;
    }
    run(Holder);
    await bump('a');
    expect(log).to.eql(['a']);
  });
});

describe('parts', () => {
  it("follow a parent's new styles inside a memo", () => {
    class Note extends Element {
      static parts = defineParts('note', { text: css() });
      view = () => memo([], () => html.button().part(Note.parts.text));
    }
    let order = 1;
    const app = show(() => Note.build().styles({ text: css().order(order) }));
    order = 2;
    app.rerender();
    expect(getComputedStyle(byRole('button')).order).to.equal('2');
  });

  const styleOf = (name) => getComputedStyle(byRole('button', name));

  it('are marked, and restyled for one instance as the parent renders', () => {
    let size = 5;
    const app = show(() => [counter('a').styles({ plus: css().padding(px(size)) }), counter('b')]);
    expect(byRole('button', 'a').dataset.part).to.equal('plus');
    expect([styleOf('a').padding, styleOf('a').margin, styleOf('b').padding]).to.eql([
      '5px',
      '1px',
      '1px',
    ]);
    size = 6;
    app.rerender();
    expect(styleOf('a').padding).to.equal('6px');
  });

  it("give their DOM events to the parent, beside the Element's own handler", async () => {
    const app = show(() =>
      counter('a')
        .onPart('plus', 'click', (event) => event.currentTarget.localName)
        .onPart('plus', 'pointerleave', () => 'left'),
    );
    await bump('a');
    await hover([700, 500]);
    expect([app.messages, countOf('a')]).to.eql([['button', 'left'], 11]);
  });

  it('belong to their own Element inside a memo inside a container', () => {
    class Box extends Element {
      view = () => this.props.children;
    }
    class Inner extends Element {
      static parts = defineParts('inner', { go: css() });
      view = () => Box.build().add(memo([], () => html.button().part(Inner.parts.go).add('a')));
    }
    show(() => Inner.build().styles({ go: css().padding(px(7)) }));
    expect(styleOf('a').padding).to.equal('7px');
  });

  describe('that are marked outside the view', () => {
    const parts = defineParts('card', { go: css().order(1).margin(px(2)) });
    const go = html.button().part(parts.go);
    const ready = go.on('click', () => 'own').add('Go');
    const nested = html.p().add(ready);
    class Box extends Element {
      view = () => this.props.children;
    }
    const views = {
      'as it is': () => ready,
      'inside another constant': () => nested,
      'with more added': () => go.add('Go').on('click', () => 'own'),
      'with a mapper': () => nested.map((message) => message),
      'in a memo': () => memo([], () => ready),
      'as content': () => Box.build().add(nested),
    };
    for (const [how, view] of Object.entries(views)) {
      it(`take each parent's styles and handlers, ${how}`, async () => {
        class Card extends Element {
          static parts = parts;
          update = (message) => this.orders.emit('said', message);
          view = view;
        }
        let order = 2;
        const app = show(() => [
          Card.build()
            .styles({ go: css().order(order) })
            .onPart('go', 'click', () => 'part')
            .on('said', (message) => message),
          Card.build(),
        ]);
        const buttons = [...document.querySelectorAll('button')];
        const orders = () => buttons.map((button) => getComputedStyle(button).order);
        expect(orders()).to.eql(['2', '1']);
        order = 3;
        app.rerender();
        expect(orders()).to.eql(['3', '1']);
        expect(getComputedStyle(buttons[0]).margin).to.equal('2px');
        for (const button of buttons) await click(button);
        expect(app.messages).to.have.members(['own', 'part']);
      });
    }
  });

  it('are listed when one is misspelt', () => {
    expect(() => counter('a').styles({ plsu: css() })).to.throw(
      'Counter has no part "plsu". Its parts: plus.',
    );
  });
});

describe('one model with several views', () => {
  it('keeps them in step, wherever they are, and takes messages from each', async () => {
    const { element } = run(Counter, { props: { name: 'a' } });
    const doubled = (model) =>
      html
        .button()
        .aria('label', 'b')
        .on('click', () => 'plus')
        .add(model.count * 2);
    const other = show(() => viewOf(element, doubled));
    await bump('a');
    await bump('b');
    expect([countOf('a'), countOf('b'), other.messages]).to.eql([12, 24, []]);
  });
});

describe('controlled state', () => {
  class Stepper extends Element {
    value = controlled(this, 'value', 'defaultValue', 0);
    update() {
      this.value.set(this.value.get() + 1);
      this.orders.emit('change', this.value.get());
    }
    view = () =>
      html
        .button()
        .aria('label', 'a')
        .on('click', () => 'plus')
        .add(this.value.get());
  }

  it('goes back to the given value, though the parent does not render', async () => {
    show(() =>
      Stepper.build()
        .value(5)
        .on('change', (value) => void log.push(value)),
    );
    await bump('a');
    await bump('a');
    expect([countOf('a'), log]).to.eql([5, [6, 6]]);
  });

  it('builds on its last change when several come before a render', () => {
    const app = show(() =>
      Stepper.build()
        .value(5)
        .on('change', (value) => value),
    );
    byRole('button', 'a').click();
    byRole('button', 'a').click();
    expect(app.messages).to.eql([6, 7]);
  });

  it('is only started by its twin', async () => {
    let first = 5;
    const app = show(() => Stepper.build().defaultValue(first));
    await bump('a');
    first = 50;
    app.rerender();
    expect(countOf('a')).to.equal(6);
  });

  it('is the first value of a held Element, which set() can give again', async () => {
    const app = run(Stepper, { props: { value: 5 } });
    await bump('a');
    expect(countOf('a')).to.equal(6);
    app.element.set({ value: 5 });
    app.flush();
    expect(countOf('a')).to.equal(5);
  });
});
