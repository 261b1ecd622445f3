import {
  afterTest,
  byRole,
  captureWarnings,
  click,
  expect,
  run,
  setViewport,
  show,
  until,
} from '@tansy/tools/testing';
import { atom, batch, computed, effect, Element, unowned, untracked } from 'tansy-ui/core';
import { currentBreakpoint, each, html, memo } from 'tansy-ui/html';

/** An Element class that shows `read()` and counts its renders. */
function reading(read) {
  return class Reader extends Element {
    static renders = 0;
    view() {
      Reader.renders++;
      return html.p().add(read());
    }
  };
}

describe('atoms in views', () => {
  it('render only the views that read the changed atom', async () => {
    const [a, b] = [atom(1), atom(2)];
    const [A, B] = [reading(a.get), reading(b.get)];
    let outer = 0;
    const add = html.button().on('click', () => a.update((n) => n + 1));
    const { container } = show(() => (outer++, [A.build(), B.build(), add.add('+')]));
    await click(byRole('button'));
    expect(container.textContent).to.equal('22+');
    expect([A.renders, B.renders, outer]).to.eql([2, 1, 1]);
  });

  it('commit many changes at once, and none for an equal value', () => {
    const a = atom(0);
    const A = reading(a.get);
    const app = run(A);
    for (const value of [1, 2, NaN]) a.set(value);
    app.flush();
    a.set(NaN);
    app.flush();
    expect([app.container.textContent, A.renders]).to.eql(['NaN', 2]);
  });

  it('are followed only while the view reads them', () => {
    const [first, a, b] = [atom(true), atom('a'), atom('b')];
    const View = reading(() => (first.get() ? a.get() : b.get() + a.peek() + untracked(a.get)));
    const app = run(View);
    first.set(false);
    app.flush();
    a.set('x');
    app.flush();
    expect([app.container.textContent, View.renders]).to.eql(['baa', 2]);
  });

  it("do not tie a parent to what its child's constructor or propsChanged reads", () => {
    const a = atom(0);
    class Child extends Element {
      seen = a.get();
      propsChanged = () => a.get();
      view = () => null;
    }
    let renders = 0;
    const app = show(() => Child.build().n(renders++));
    for (const value of [1, 2]) {
      a.set(value);
      app.rerender();
    }
    a.set(3);
    return Promise.resolve().then(() => expect(renders).to.equal(3));
  });

  it('render a memo alone', () => {
    const labels = [atom('a'), atom('b')];
    const runs = [];
    const row = (label, index) => memo([], () => (runs.push(index), html.i().add(label.get())));
    const List = reading(() => each(labels, (_, index) => index, row));
    const app = run(List);
    labels[1].set('c');
    app.flush();
    expect([app.container.textContent, runs, List.renders]).to.eql(['ac', [0, 1, 1], 1]);
    app.dispose();
    labels[0].set('d');
    app.flush();
    expect(runs).to.have.length(3);
  });

  it('let a view that threw recover', () => {
    const a = atom(0);
    const inverse = computed(() => {
      if (a.get() === 1) throw new Error('one');
      return a.get();
    });
    const errors = [];
    const app = run(reading(inverse.get), { onError: (error) => errors.push(error.message) });
    const shown = [1, 2].map((value) => (a.set(value), app.flush(), app.container.textContent));
    expect([shown, errors]).to.eql([['0', '2'], ['one']]);
  });
});

describe('computed', () => {
  it('follows the breakpoint, and leaves other computed atoms be', async () => {
    afterTest(() => setViewport({ width: 800, height: 600 }));
    await setViewport({ width: 800, height: 600 });
    await until(() => innerWidth === 800);
    let runs = 0;
    const [at, other] = [computed(currentBreakpoint), computed(() => ++runs)];
    const { container } = show(() => [at.get(), other.get()]);
    expect(container.textContent).to.equal('sm1');
    await setViewport({ width: 500, height: 600 });
    await until(() => container.textContent.startsWith('xs'));
    expect(container.textContent).to.equal('xs1');
  });

  it('renders its readers only when its result changes', () => {
    const n = atom(2);
    const parity = computed(() => n.get() % 2);
    const View = reading(parity.get);
    const app = run(View);
    for (const value of [4, 5]) {
      n.set(value);
      app.flush();
    }
    expect([app.container.textContent, View.renders]).to.eql(['1', 2]);
  });

  it('works only when it is needed, and rests once its view has gone', () => {
    const n = atom(1);
    let runs = 0;
    const double = computed(() => (runs++, n.get() * 2));
    expect(runs).to.equal(0);
    run(reading(() => double.get() + double.get())).dispose();
    n.set(2);
    expect(runs).to.equal(1);
    expect(double.get()).to.equal(4);
  });

  it('can be set through its inverse', () => {
    const celsius = atom(0);
    const fahrenheit = computed(() => celsius.get() * 1.8 + 32, {
      set: (value) => celsius.set((value - 32) / 1.8),
    });
    fahrenheit.update((value) => value + 180);
    expect([celsius.get(), fahrenheit.get()]).to.eql([100, 212]);
  });
});

describe('effect', () => {
  it('does not follow what a handler reads, when it causes the event', () => {
    const clicks = atom(0);
    let runs = 0;
    show(() => html.button().on('click', () => void clicks.get()));
    afterTest(effect(() => (runs++, byRole('button').click())).cancel);
    clicks.set(1);
    expect(runs).to.equal(1);
  });

  it('runs now and after each batch, cleans up, and never sees half a change', () => {
    const [a, b] = [atom(1), atom(1)];
    const log = [];
    const { cancel } = effect(() => {
      log.push(a.get() + b.get());
      return () => log.push('clean');
    });
    batch(() => [a.set(2), b.set(2)]);
    cancel();
    a.set(3);
    expect(log).to.eql([2, 'clean', 4, 'clean']);
  });

  it('runs once for an update, and ends with its Element unless it is unowned', () => {
    const a = atom(0);
    const [mine, free] = [[], []];
    let handle;
    class Owner extends Element {
      watching = effect(() => void mine.push(a.get()));
      other = (handle = unowned(() => effect(() => void free.push(a.get()))));
      update = () => [a.set(1), a.set(2)];
      view = () => null;
    }
    const app = run(Owner);
    app.send('go');
    app.dispose();
    a.set(3);
    handle.cancel();
    expect(mine).to.eql([0, 2]);
    expect(free).to.eql([0, 2, 3]);
  });

  it('reports an error to its Element, and goes on', () => {
    const a = atom(0);
    const seen = [];
    class Owner extends Element {
      watching = effect(() => {
        if (a.get() === 1) throw new Error('one');
        seen.push(a.get());
      });
      view = () => null;
    }
    run(Owner, { onError: (error, name) => seen.push(`${name} ${error.message}`) });
    a.set(1);
    a.set(2);
    expect(seen).to.eql([0, 'Owner one', 2]);
  });

  it('is stopped when it feeds itself', () => {
    const a = atom(0);
    const errors = [];
    class Loop extends Element {
      watching = effect(() => a.set(a.get() + 1));
      view = () => null;
    }
    run(Loop, { onError: (error) => errors.push(error.message) });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('loop through Loop');
  });

  it('warns when a view starts it', () => {
    const warnings = captureWarnings();
    run(reading(() => void effect(() => {})));
    expect(warnings.join()).to.contain('Reader calls effect() in its view');
  });
});

describe('a silent update', () => {
  it('changes the value and its computed atoms, but tells nobody', () => {
    const a = atom(1);
    const double = computed(() => a.get() * 2, { set: (value) => a.set(value / 2) });
    const View = reading(() => [a.get(), double.get()]);
    const app = run(View);
    const seen = [];
    const { cancel } = effect(() => void seen.push(double.get()));
    a.set(2, { silent: true });
    double.update((value) => value + 2, { silent: true });
    app.flush();
    expect([a.get(), double.get(), app.container.textContent, seen]).to.eql([3, 6, '12', [2]]);
    a.set(4);
    app.flush();
    cancel();
    expect([app.container.textContent, seen]).to.eql(['48', [2, 8]]);
  });

  it('stays silent beside a loud one, and is announced by setting it again', () => {
    const [a, b] = [atom(1), atom(1)];
    const app = run(reading(a.get));
    batch(() => [a.set(2, { silent: true }), b.set(2)]);
    app.flush();
    expect(app.container.textContent).to.equal('1');
    a.set(2);
    app.flush();
    expect(app.container.textContent).to.equal('2');
  });
});
