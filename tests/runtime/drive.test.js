import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { bundleForNode } from '../support/bundle.js';

const tansy = await import(
  await bundleForNode("export * from 'tansy-ui/core'; export * from 'tansy-ui/core/testing';")
);
const { atom, component, context, drive, effect, Element, interval, resource, topic } = tansy;
const { deepEqual, equal, rejects, throws } = assert;

/** Runs a function as an update, and logs any other message. */
class Log extends Element {
  static props = { step: { default: 1 } };
  log = [];
  update(message) {
    if (typeof message === 'function') message(this.orders, this);
    else this.log.push(message);
  }
  propsChanged(previous) {
    this.orders.emit('step', [previous.step, this.props.step]);
  }
}

function open(options) {
  const app = drive(Log, options);
  const statuses = () => app.orders.map(({ status }) => status);
  return { app, log: app.element.log, orders: app.element.orders, statuses };
}

const boom = (text = 'boom') => assert.fail(new Error(text));

describe('drive', () => {
  it('gives props and messages with no DOM, and shows what came of them', () => {
    equal(typeof document, 'undefined');
    const news = topic('news');
    const { app, orders } = open();
    orders.subscribe(news, (text) => `heard ${text}`);
    app.send('one');
    app.set({ step: 2 });
    app.notify(news, 'outside');
    orders.notify(news, 'inside');
    app.dispose();
    deepEqual(app.messages, ['one', 'heard outside', 'heard inside']);
    deepEqual(app.emitted, [{ name: 'step', value: [1, 2] }]);
    deepEqual(app.notified, [{ topic: news, value: 'inside' }]);
    deepEqual([app.orders[0].topic, app.orders[0].status], [news, 'cancelled']);
  });

  it('drives a component, with a context', () => {
    const unit = context('m');
    const Length = component((props, orders) => {
      effect(() => orders.emit('text', `${props.value} ${unit.get(orders)}`));
      return () => null;
    });
    const provide = (orders) => unit.provide(orders, 'ft');
    const app = drive(Length, { props: { value: 1 }, provide });
    app.set({ value: 2 });
    deepEqual(
      app.emitted.map(({ value }) => value),
      ['1 ft', '2 ft'],
    );
  });

  it('runs held and routed children on the same clock', async () => {
    const { app, log, orders } = open({ tasks: 'manual' });
    const held = Log.build().on('step', String).init(orders);
    const routed = Log.build((msg) => (parent) => parent.route(routed, `routed ${msg}`)).init(
      orders,
    );
    held.set({ step: 3 });
    held.orders.after(10, 'tick');
    routed.orders.perform(boom);
    app.orders.find(({ element }) => element === routed).answer('answer');
    await app.advance(10);
    deepEqual([log, held.log, routed.log], [['1,3'], ['tick'], ['routed answer']]);
    deepEqual([app.emitted, app.messages.length], [[], 2]);
  });

  it('refuses what it cannot drive', () => {
    throws(() => drive(Log.build()), /is no Element/);
    throws(() => drive(Log, { tasks: 'fake' }), /"fake" is no way/);
  });
});

describe('the clock', () => {
  it('runs timers in order, with the promises between them, and is its own', async () => {
    const [{ app, log, orders, statuses }, other] = [open(), open()];
    other.orders.after(1, 'other');
    orders.stream(interval(1000), (n) => n);
    orders.after(1500, 'dropped', { key: 'save' });
    orders.after(1500, 'saved', { key: 'save' });
    orders.perform(async () => () => orders.after(600, 'chained'), { debounce: 1000 });
    await app.advance(999);
    deepEqual([log, statuses()], [[], ['running', 'cancelled', 'running', 'waiting']]);
    await app.advance(1001);
    deepEqual([log, other.log], [[1, 'saved', 'chained', 2], []]);
    app.dispose();
    await app.advance(5000);
    deepEqual([log.length, statuses()], [4, ['cancelled', 'cancelled', 'done', 'done', 'done']]);
  });

  it("times a resource's debounce", async () => {
    const query = atom('a');
    class Search extends Element {
      found = resource(async () => query.get(), { debounce: 300 });
    }
    const app = drive(Search);
    await app.until(() => app.element.found.get().value);
    query.set('ab');
    await app.advance(299);
    deepEqual(app.element.found.get(), { status: 'loading', value: 'a' });
    await app.advance(1);
    deepEqual(app.element.found.get(), { status: 'loaded', value: 'ab' });
  });

  it('refuses bad durations, overlapping calls and endless timers', async () => {
    const { app } = open();
    for (const ms of [-1, NaN, Infinity, '5']) await rejects(app.advance(ms), /is no duration/);
    await Promise.all([app.advance(1), rejects(app.advance(1), /Await each/)]);
    app.send(function again(orders) {
      orders.after(0, again);
    });
    await rejects(app.advance(1), /keep starting one another/);
  });
});

describe('tasks and streams', () => {
  it('waits for real tasks, and for those that they lead to', async (test) => {
    const server = createServer((request, response) => response.end(request.url));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    test.after(() => server.close().closeAllConnections());
    const get = async (path) =>
      (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();
    const { app, log, orders } = open();
    orders.perform(() => get('/a').then((path) => () => orders.perform(() => get(`${path}/b`))));
    await app.settled();
    deepEqual(log, ['/a/b']);
  });

  it('says what it waited for in vain', async () => {
    const { app, log, orders } = open({ timeout: 0 });
    orders.perform(() => new Promise(() => {}), { key: 'page' });
    await rejects(app.settled(), /still run after 0 ms \("page"\)/);
    await rejects(
      app.until(() => log.length),
      /log\.length is still false/,
    );
  });

  it('lets the test answer tasks, in any order', async () => {
    const { app, log, orders, statuses } = open({ tasks: 'manual' });
    for (const key of ['page', 'page', 'other']) orders.perform(boom, { key, onError: String });
    orders.perform(boom, { debounce: 50 });
    const [three, four, other, debounced] = app.orders;
    await app.settled();
    four.answer(4);
    three.answer(3);
    other.fail('offline');
    throws(() => four.answer(4), /is over \(done\)/);
    throws(() => debounced.answer(), /advance\(50\)/);
    await app.advance(50);
    debounced.answer();
    deepEqual(
      [log, statuses()],
      [
        [4, 'offline'],
        ['cancelled', 'done', 'failed', 'done'],
      ],
    );
  });

  it("lets the test give the values of the DOM's sources, and of any other", () => {
    const { app, log, orders } = open();
    const sources = [
      tansy.windowEvents('online'),
      tansy.documentEvents('click'),
      tansy.mediaQuery('print'),
      tansy.animationFrames(),
      tansy.resizes({ current: undefined }),
    ];
    for (const source of sources) orders.stream(source, (n) => n * 2);
    app.orders.forEach((order, index) => order.give(index));
    deepEqual(log, [0, 2, 4, 6, 8]);

    const manual = open({ streams: 'manual' });
    manual.orders.stream(tansy.webSocket(boom), ({ type }) => type);
    manual.app.orders[0].give({ type: 'open' });
    manual.app.orders[0].answer();
    deepEqual([manual.log, manual.statuses()], [['open'], ['done']]);
  });
});

describe('errors', () => {
  const cases = {
    update: ({ app }) => app.send(() => boom()),
    timer: ({ app, orders }) => (orders.after(1, () => boom()), app.advance(1)),
    task: ({ app, orders }) => (orders.perform(async () => boom()), app.settled()),
    afterRender: ({ app }) => app.send((orders) => orders.afterRender(boom)),
    onDispose: ({ app, orders }) => (orders.onDispose(boom), app.dispose()),
    'held child': ({ app, orders }) => (
      Log.build()
        .init(orders)
        .send(() => boom()),
      app.dispose()
    ),
    'set-up': () => drive(component(() => boom())),
  };
  for (const [name, cause] of Object.entries(cases)) {
    it(`are thrown from: ${name}`, () => rejects(async () => cause(open()), { message: 'boom' }));
  }

  it('are thrown together, and once', () => {
    const { app, orders } = open();
    for (const text of ['a', 'b']) orders.onDispose(() => boom(text));
    throws(app.dispose, { name: 'AggregateError', message: 'Error: b\nError: a' });
    app.dispose();
  });
});

describe('a bundle', () => {
  it('holds only the sources that it imports', async () => {
    const url = await bundleForNode("export { Element, mediaQuery, start } from 'tansy-ui/core';");
    const found = readFileSync(url, 'utf8').match(
      /(?<=core\/src\/(?:orders\/)?)(streams|testing)\/[\w-]+/g,
    );
    deepEqual(found, ['streams/media-query']);
  });
});
