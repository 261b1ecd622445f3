import {
  afterTest,
  byRole,
  captureWarnings,
  click,
  expect,
  run,
  stage,
} from '@tansy/tools/testing';
import { effect, Element, persistedAtom, start } from 'tansy-ui/core';
import { html } from 'tansy-ui/html';

class Clicks extends Element {
  count = 0;
  constructor() {
    super();
    if (this.props.fails === 'constructor') throw new Error('constructor');
  }
  update(msg) {
    if (this.props.fails === 'update') throw new Error('update');
    this.count += msg;
  }
  view() {
    if (this.props.fails === 'view' && this.count === 1) throw new Error('view');
    const handler = () => {
      if (this.props.fails === 'handler') throw new Error('handler');
      return 1;
    };
    return html.button().aria('label', this.props.name).on('click', handler).add(this.count);
  }
}

function started(...args) {
  const app = start(Clicks, ...args);
  afterTest(app.dispose);
  return app;
}

describe('start', () => {
  it('says what it needs when given no Element, and leaves the target alone', () => {
    const target = stage();
    target.append('kept');
    for (const wrong of [undefined, () => html.p(), Element.build(), '#app']) {
      expect(() => start(wrong, target)).to.throw('is no Element. Give its class');
    }
    expect(target.textContent).to.equal('kept');
  });

  it("takes an id, a selector or an element, and replaces the target's content", () => {
    const container = Object.assign(stage(), { id: 'app' });
    for (const target of ['app', '#app', container]) {
      container.append('Loading…');
      started(target);
      expect(container.textContent).to.equal('0');
    }
  });

  it('ends the app that ran in the target, whose dispose then leaves the new one alone', () => {
    const container = stage();
    const first = started(container);
    let ended = false;
    first.element.orders.onDispose(() => (ended = true));
    const second = started(container);
    first.dispose();
    expect([ended, container.textContent]).to.eql([true, '0']);
    second.dispose();
    expect(container.childNodes).to.have.length(0);
  });

  it('says when the target is missing', () => {
    for (const target of ['#nowhere', '1 bad selector', '']) {
      expect(() => start(Clicks, target)).to.throw(`the target "${target}" was not found`);
    }
    expect(() => start(Clicks, null)).to.throw('the target null was not found');
  });

  it('warns about the body', () => {
    const warnings = captureWarnings();
    const content = [...document.body.childNodes];
    start(Clicks, 'body').dispose();
    document.body.append(...content);
    expect(warnings.join()).to.match(/given the page's body/);
  });

  it("leaves the target's content if the root cannot be made", () => {
    const container = Object.assign(stage(), { textContent: 'Loading…' });
    expect(() => start(Clicks, container, { props: { fails: 'constructor' } })).to.throw(
      'constructor',
    );
    expect(container.textContent).to.equal('Loading…');
  });

  it('runs several apps on one page', async () => {
    const [a, b] = ['a', 'b'].map((name) => run(Clicks, { props: { name } }));
    await click(byRole('button', 'a'));
    a.dispose();
    await click(byRole('button', 'b'));
    await click(byRole('button', 'b'));
    expect([a.element.count, b.container.textContent]).to.eql([1, '2']);
  });
});

describe('an error', () => {
  function page(fails) {
    const errors = [];
    class Page extends Element {
      view = () => [Clicks.build().name('bad').fails(fails), Clicks.build().name('good')];
    }
    const app = run(Page, { onError: (error, name) => errors.push(`${name}: ${error.message}`) });
    return { errors, ...app };
  }

  for (const fails of ['update', 'view', 'handler']) {
    it(`in ${fails} goes to onError with the Element's name, and the last good view stays`, async () => {
      const { errors, container } = page(fails);
      await click(byRole('button', 'bad'));
      await click(byRole('button', 'good'));
      expect([errors, container.textContent]).to.eql([[`Clicks: ${fails}`], '01']);
    });
  }

  it('in a view is over when the view works again', async () => {
    const { container } = page('view');
    await click(byRole('button', 'bad'));
    await click(byRole('button', 'bad'));
    expect(container.textContent).to.equal('20');
  });

  it("in an inline child's constructor leaves only that child out", async () => {
    const { errors, container } = page('constructor');
    await click(byRole('button', 'good'));
    expect([errors, container.textContent]).to.eql([['Clicks: constructor'], '1']);
  });

  it('is reported to the page by default', () => {
    const reported = [];
    const original = window.reportError;
    window.reportError = (error) => reported.push([error.message, error.cause.message]);
    afterTest(() => (window.reportError = original));
    run(Clicks, { props: { fails: 'update' } }).send(1);
    expect(reported).to.eql([['Clicks: update', 'update']]);
  });
});

describe('a loop', () => {
  const loops = {
    messages: (orders) => orders.send('loop'),
    'messages that multiply': (orders) => (orders.send('loop'), orders.send('loop')),
    callbacks: function again(orders) {
      orders.afterRender(() => again(orders));
    },
    renders: (orders) => orders.afterRender(() => orders.send('loop')),
  };
  for (const [name, again] of Object.entries(loops)) {
    it(`of ${name} is stopped and named, and the app goes on`, () => {
      class Echo extends Element {
        update(msg) {
          this.last = msg;
          if (msg === 'loop') again(this.orders);
        }
        view = () => this.last;
      }
      const errors = [];
      const app = run(Echo, { onError: (error) => errors.push(error.message) });
      app.send('loop');
      app.flush();
      app.send('calm');
      app.flush();
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include('A message loop through Echo was stopped');
      expect(app.container.textContent).to.equal('calm');
    });
  }

  it('is not a long chain that ends', () => {
    class Countdown extends Element {
      update(left) {
        this.left = left;
        if (left) this.orders.send(left - 1);
      }
      view = () => null;
    }
    const app = run(Countdown);
    app.send(20_000);
    expect(app.element.left).to.equal(0);
  });

  it('leaves effects and saving at work once it is stopped', () => {
    let seen;
    class Spinner extends Element {
      turns = persistedAtom('turns', 0);
      watching = effect(() => void (seen = this.turns.get()));
      view = () => null;

      update() {
        this.orders.send('again');
        this.turns.update((old) => old + 1);
      }
    }
    const errors = [];
    const app = run(Spinner, { onError: (error) => errors.push(error.message) });
    app.send('again');
    app.element.turns.set(-1);
    const stored = JSON.parse(localStorage.getItem('turns')).value;
    localStorage.removeItem('turns');
    expect(errors.join()).to.contain('loop through Spinner');
    expect([seen, stored]).to.eql([-1, -1]);
  });
});
