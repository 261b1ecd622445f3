import { byRole, click, expect, run, stage } from '@tansy/tools/testing';
import { atom, component, Element } from 'tansy-ui/core';
import { Button, Card } from 'tansy-ui/elements';
import { html, render } from 'tansy-ui/html';
import { named, runView, warningOf, warningsOf } from '@tansy/tools/testing/warnings';

const button = (handler) => html.button().on('click', handler).add('Go');
const widget = (handler) => Button.build().label('Go').on('click', handler);
const press = async (times = 2) => {
  while (times--) await click(byRole('button', 'Go'));
};
const pressing = (Class, times) => () => (run(named(Class)), press(times));
const Caller = component((props) => () => button(() => void props.onGo()));

describe('an async handler', () => {
  const late = async () => 'saved';
  const views = {
    'a tag': () => button(late),
    'a widget': () => widget(late),
    'a part': () => Button.build().label('Go').onPart('root', 'click', late),
    'mapped content': () => Card.build().add(button(late).map((inner) => ({ inner }))),
    'a chain of promises': () => button(() => Promise.resolve().then(late)),
  };
  for (const [name, view] of Object.entries(views)) {
    it(`warns once on ${name}`, async () => {
      const warning = await warningOf(() => (runView(view), press()));
      expect(warning).to.match(/handler in Case\d+ is async.*orders\.perform/);
    });
  }

  it('warns with no Element, and as the mapper of a stream', async () => {
    expect(await warningOf(() => (render(button(late), stage()), press()))).to.match(/is async/);
    class Ticking extends Element {
      ticks = this.orders.stream((sink) => sink.next(1), late);
      view = () => null;
    }
    expect(await warningOf(() => run(Ticking))).to.match(/Ticking is async/);
  });

  it('is silent if it has no message', async () => {
    const count = atom(0);
    const view = () => button(async () => count.set(await Promise.resolve(1)));
    expect(await warningsOf(() => (runView(view), press()))).to.eql([]);
    expect(count.get()).to.equal(1);
  });
});

describe("an atom's data changed in place", () => {
  const changes = {
    push: (list) => list.get().push(4),
    splice: (list) => list.peek().splice(0, 1),
    sort: (list) => list.get().sort(),
    'an index': (list) => (list.get()[0] = 9),
    length: (list) => (list.get().length = 0),
    'set again': (list) => list.set(list.get().reverse()),
    "the atom's update": (list) => list.update((items) => (items.pop(), items)),
  };
  // Each atom that is made at one place gives the same text, so each case has a place of its own.
  const makeAt = (name, value) =>
    // oxlint-disable-next-line no-implied-eval
    new Function(
      'atom',
      'value',
      `return atom(value)\n//# sourceURL=${name.replace(/\W/g, '')}.js`,
    )(atom, value);
  for (const [name, change] of Object.entries(changes)) {
    it(`warns once of ${name}, and keeps the array`, async () => {
      const items = [3, 1, 2];
      const list = makeAt(name, items);
      const twice = async () => (change(list), await Promise.resolve(), change(list));
      expect(await warningOf(twice)).to.match(/array was changed in place.*\[\.\.\.list.*\.js:\d/);
      expect(list.get()).to.equal(items);
      expect(Object.isExtensible(items)).to.equal(true);
    });
  }

  it("warns in an Element's update, through an array that was kept", async () => {
    class Keeper extends Element {
      items = [];
      list = atom(this.items);
      update = () => void this.items.push(1);
      view = () => button(() => 'add');
    }
    expect(await warningOf(pressing(Keeper))).to.match(/An atom's array/);
  });

  it('warns of an item, a record and a Set', async () => {
    const todos = atom([{ done: false }]);
    const user = atom({ name: 'a' });
    const tags = atom(new Set());
    expect(await warningOf(() => (todos.get()[0].done = true))).to.match(/Something in an atom's/);
    expect(await warningOf(() => (user.get().name = 'b'))).to.match(/atom's object/);
    expect(await warningOf(() => tags.get().add(1))).to.match(/new Set\(old\)/);
  });

  it("is silent if a copy is set, for a silent change, and for a component's props", async () => {
    const list = atom([2, 1]);
    const Count = component((props) => () => props.items.length);
    class Parent extends Element {
      items = [];
      update = () => void this.items.push(1);
      view = () => [button(() => 'add'), Count.build().items(this.items)];
    }
    const work = async () => {
      list.update((items) => [...items.sort()]);
      list.update((items) => (items.push(3), items), { silent: true });
      list.set(list.get());
      await pressing(Parent)();
    };
    expect(await warningsOf(work)).to.eql([]);
  });
});

describe('a field changed in a handler', () => {
  const counter = (control) =>
    class extends Element {
      count = 0;
      items = [{ done: false }];
      unseen = 0;
      get text() {
        return `${this.count} ${this.items.length}`;
      }
      view = () => [this.text, control(this)];
    };
  const mistakes = {
    'on a tag': (self) => button(() => void self.count++),
    'on a widget': (self) => widget(() => void self.count++),
    'in content': (self) => Card.build().add(button(() => void self.count++)),
    'through a prop': (self) => Caller.build().onGo(() => self.count++),
    'by push': (self) => button(() => void self.items.push({})),
    'deep inside': (self) => button(() => void (self.items[0].done = true)),
    'after an await': (self) =>
      button(async () => void (self.count = await new Promise(requestAnimationFrame))),
  };
  for (const [name, control] of Object.entries(mistakes)) {
    it(`warns once ${name}`, async () => {
      expect(await warningOf(pressing(counter(control)))).to.match(
        /field (count|items) .*update\(\)/,
      );
    });
  }

  it('warns of a private field', async () => {
    class Private extends Element {
      #count = 0;
      view() {
        return html.p().add(
          this.#count,
          button(() => void this.#count++),
        );
      }
    }
    expect(await warningOf(pressing(Private))).to.match(/field #count/);
  });

  const harmless = {
    'a message follows': (self) => button(() => (self.count++, 'changed')),
    'a widget passes a message on': (self) => widget(() => (self.count++, 'changed')),
    'it is sent by hand': (self) => button(() => self.orders.send(self.count++)),
    'the view does not read it': (self) => button(() => void self.unseen++),
  };
  for (const [name, control] of Object.entries(harmless)) {
    it(`is silent if ${name}`, async () =>
      expect(await warningsOf(pressing(counter(control)))).to.eql([]));
  }

  it('leaves the fields as they were', () => {
    const { element } = run(counter(() => null));
    const field = { value: 0, writable: true, enumerable: true, configurable: true };
    expect(Object.getOwnPropertyDescriptor(element, 'count')).to.eql(field);
  });
});

describe('a routed child', () => {
  class Child extends Element {
    update() {}
    view = () => button(() => 'go');
  }
  class Forgets extends Element {
    child = Child.build((inner) => ({ inner })).init(this.orders);
    view = () => this.child;
  }

  it('warns once if its parent never routes', async () => {
    expect(await warningOf(pressing(Forgets))).to.match(/routed Child.*orders\.route\(child/);
  });

  it('warns if its parent routes only another', async () => {
    class Partial extends Forgets {
      other = Child.build((other) => ({ other })).init(this.orders);
      update({ other }) {
        if (other) this.orders.route(this.other, other);
      }
    }
    expect(await warningOf(pressing(Partial))).to.match(/never routes/);
  });

  it('lets its parent hold a few messages back, but not all', async () => {
    const holding = (from) =>
      class extends Forgets {
        seen = 0;
        update({ inner }) {
          if (++this.seen >= from) this.orders.route(this.child, inner);
        }
      };
    const sending = (Class) => async () => {
      const app = run(named(Class));
      for (let count = 0; count < 12; count++) await (app.element.child.send('go'), app.settled());
    };
    expect(await warningsOf(sending(holding(4)))).to.eql([]);
    expect(await warningOf(sending(holding(99)))).to.match(/never routes/);
  });
});
