import { captureWarnings, expect, run, until } from '@tansy/tools/testing';
import { Element, topic } from 'tansy-ui/core';

class Log extends Element {
  log = [];
  update(message) {
    if (typeof message === 'function') message(this.orders);
    else this.log.push(message);
  }
  view = () => null;
}

function open() {
  const errors = [];
  const app = run(Log, { onError: (error, name) => errors.push(`${name}: ${error.message}`) });
  const { log, orders } = app.element;
  return { app, log, orders, errors };
}

/** Resolves after every timer of up to `ms` that was started before it. */
const timersUpTo = (ms) => new Promise((resolve) => open().orders.after(ms, resolve));

describe('perform', () => {
  it("sends the task's result, or nothing, and leaves a finished task's signal alone", async () => {
    const { log, orders } = open();
    let seen;
    orders.perform(async () => {});
    orders.perform(async (signal) => ((seen = signal), 'done'));
    await until(() => log.length);
    expect([log, seen.aborted]).to.eql([['done'], false]);
  });

  for (const late of ['resolve', 'reject']) {
    it(`lets the newest of a key win when the older comes last (${late})`, async () => {
      const { log, orders, errors } = open();
      const tasks = ['page', 'page', 'other'].map((key) => {
        const task = Promise.withResolvers();
        orders.perform((signal) => ((task.signal = signal), task.promise), { key });
        return task;
      });
      tasks[1].resolve(4);
      tasks[0][late](3);
      tasks[2].resolve('other');
      await until(() => log.includes('other'));
      expect([log, errors, tasks[0].signal.aborted]).to.eql([[4, 'other'], [], true]);
    });
  }

  it('turns a failure into a message, or else reports it', async () => {
    const { log, orders, errors } = open();
    orders.perform(() => JSON.parse('{'), { onError: (error) => error.name });
    orders.perform(() => Promise.reject(new Error('down')));
    await until(() => errors.length);
    expect([log, errors]).to.eql([['SyntaxError'], ['Log: down']]);
  });

  it('debounces by key', async () => {
    const { log, orders } = open();
    const started = [];
    for (const text of ['a', 'ab', 'abc']) {
      orders.perform(async () => (started.push(text), text), { key: 'search', debounce: 2 });
    }
    await until(() => log.length);
    expect([started, log]).to.eql([['abc'], ['abc']]);
  });

  it('keeps one order per key when aborting the older starts another', () => {
    const { orders } = open();
    const signals = [];
    const task = (signal) => (signals.push(signal), new Promise(() => {}));
    const load = () => orders.perform(task, { key: 'page' });
    load();
    signals[0].addEventListener('abort', () => orders.send(load));
    load();
    expect(signals.map((signal) => signal.aborted)).to.eql([true, true, false]);
  });

  it('throws at a mistake in the call, which onError does not hide', () => {
    const { orders } = open();
    const options = { onError: () => 'failed' };
    expect(() => orders.perform(Promise.resolve(), options)).to.throw('(Promise) is no task');
    expect(() => orders.perform(async () => {}, { ...options, debounce: NaN })).to.throw(
      'no delay',
    );
  });

  it("goes through a routed child's mapper", async () => {
    const { log, orders } = open();
    const child = Log.build((msg) => ({ msg })).init(orders);
    captureWarnings();
    child.orders.perform(async () => 'result');
    await until(() => log.length);
    expect([log, child.log]).to.eql([[{ msg: 'result' }], []]);
  });

  it('is stopped when results that never wait start one another', async () => {
    const { app, errors } = open();
    const again = (orders) => void orders.perform(async () => again);
    app.send(again);
    await until(() => errors.length);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('A message loop through Log was stopped');
    await timersUpTo(1);
  });
});

describe('after', () => {
  it('sends in order, debounces by key, and can be cancelled', async () => {
    const { log, orders } = open();
    orders.after(30, 'last');
    orders.after(1, 'dropped', { key: 'save' });
    orders.after(2, 'saved', { key: 'save' });
    orders.after(1, 'cancelled').cancel();
    await until(() => log.length > 1);
    expect(log).to.have.members(['saved', 'last']);
  });

  it('refuses a delay that a timer cannot keep', () => {
    const { orders } = open();
    for (const ms of [NaN, Infinity, 2 ** 31, '5']) {
      expect(() => orders.after(ms, 'never')).to.throw(RangeError, 'is no delay');
    }
  });
});

describe('stream', () => {
  it('maps each value, drops those that were waiting when it is cancelled, and cleans up once', () => {
    const { app, log } = open();
    const source = (sink) => {
      [1, 2, 3, 4].forEach(sink.next);
      return () => log.push('stopped');
    };
    app.send((orders) => {
      const handle = orders.stream(
        source,
        (n) => [undefined, 'two', () => handle.cancel(), 'four'][n - 1],
      );
    });
    app.dispose();
    expect(log).to.eql(['two', 'stopped']);
  });

  it('reads an async iterable to its end or its failure', async () => {
    const { log, orders } = open();
    async function* values() {
      yield* [1, 2];
      throw new Error('broke');
    }
    orders.stream(values(), (n) => n, { onError: (error) => error.message });
    await until(() => log.length > 2);
    expect(log).to.eql([1, 2, 'broke']);
    expect(() => orders.stream([1], (n) => n)).to.throw('is no source');
  });

  it('does not close an iterator that came to its own end', async () => {
    const { log, orders } = open();
    const iterator = { next: () => Promise.reject('over'), return: () => log.push('closed') };
    orders.stream({ [Symbol.asyncIterator]: () => iterator }, () => {}, { onError: String });
    await until(() => log.length);
    expect(log).to.eql(['over']);
  });

  it('closes an iterable when the Element ends', async () => {
    const { app, log, orders } = open();
    let cancelled = false;
    const start = (controller) => controller.enqueue('first');
    orders.stream(new ReadableStream({ start, cancel: () => (cancelled = true) }), (text) => text);
    await until(() => log.length);
    app.dispose();
    await until(() => cancelled);
    expect(log).to.eql(['first']);
  });
});

describe('a topic', () => {
  it('joins Elements of different apps, after the update under way, until they leave', () => {
    const news = topic('news');
    const [a, b, c] = [open(), open(), open()];
    const order = [];
    a.orders.subscribe(news, (text) => () => order.push(`a ${text}`));
    const handle = b.orders.subscribe(news, (text) => () => order.push(`b ${text}`));
    c.app.send((orders) => [orders.notify(news, 1), order.push('sent')]);
    handle.cancel();
    c.orders.notify(news, 2);
    a.app.dispose();
    c.orders.notify(news, 3);
    expect(order).to.eql(['sent', 'a 1', 'b 1', 'a 2']);
  });
});

describe('an Element that has ended', () => {
  it('has stopped all that it started, and starts nothing more', async () => {
    const warnings = captureWarnings();
    const { app, log, orders, errors } = open();
    const task = Promise.withResolvers();
    let signal;
    orders.perform((given) => ((signal = given), task.promise), { onError: () => 'failed' });
    orders.after(1, 'timer');
    orders.stream(
      (sink) => void sink.every(1, () => log.push('tick')),
      () => {},
    );
    app.dispose();
    task.reject(new Error('late'));
    orders.perform(async () => log.push('started'));
    await timersUpTo(2);
    expect([log, errors, warnings, signal.aborted]).to.eql([[], [], [], true]);
  });
});

describe('instanceof', () => {
  it('warns once about a DOM node, and still knows Elements', () => {
    const warnings = captureWarnings();
    const { element } = open().app;
    const answers = [element, document.body, document.head].map((each) => each instanceof Element);
    expect([answers, element instanceof Log]).to.eql([[true, false, false], true]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('globalThis.Element');
  });
});
