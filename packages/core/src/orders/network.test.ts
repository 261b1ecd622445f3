import { testServer } from '@tansy/tools/test-server';
import { captureWarnings, expect, run, until } from '@tansy/tools/testing';
import { atom, component, Element, interval, resource, webSocket } from 'tansy-ui/core';

async function text(url, signal) {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new RangeError(String(response.status));
  return response.text();
}

class Pages extends Element {
  log = [];
  tasks = [];
  update(message) {
    if (typeof message === 'string') return void this.log.push(message);
    const task = (signal) => {
      this.tasks.push(text(`${this.props.url}/${message}`, this.props.deaf ? undefined : signal));
      return this.tasks.at(-1);
    };
    this.orders.perform(task, { key: 'page', onError: (error) => error.name });
  }
  view = () => this.log.join();
}

const FAILURES = [
  ['an error status', (call) => call.answer('down', 500), 'RangeError'],
  ['a dropped connection', (call) => call.drop(), 'TypeError'],
  ['a body cut short', (call) => call.begin('pa').then(() => call.drop()), 'TypeError'],
];

describe('perform with fetch', () => {
  for (const [name, fail, shown] of FAILURES) {
    it(`turns ${name} into a message, and works afterwards`, async () => {
      const { http, call } = await testServer();
      const { send, element } = run(Pages, { props: { url: http } });
      send(1);
      await fail(call('/1'));
      await until(() => element.log.length);
      send(2);
      await call('/2').answer('two');
      await until(() => element.log.length > 1);
      expect(element.log).to.eql([shown, 'two']);
    });
  }

  for (const [name, late] of [['an answer', (call) => call.answer('three')], ...FAILURES]) {
    it(`shows page 4 when page 3, which ignores its signal, ends last with ${name}`, async () => {
      const { http, call } = await testServer();
      const app = run(Pages, { props: { url: http, deaf: true } });
      [3, 4].forEach(app.send);
      await call('/4').answer('four');
      await until(() => app.container.textContent);
      await late(call('/3'));
      await Promise.allSettled(app.element.tasks);
      await new Promise(requestAnimationFrame);
      expect(app.container.textContent).to.equal('four');
    });
  }

  it('hangs up on page 3 when page 4 is requested', async () => {
    const { http, call } = await testServer();
    const { send, container } = run(Pages, { props: { url: http } });
    send(3);
    await call('/3').arrived();
    send(4);
    await call('/3').gone();
    await call('/4').answer('four');
    await until(() => container.textContent);
    expect(container.textContent).to.equal('four');
  });
});

describe('resource with fetch', () => {
  for (const [name, fail, shown] of FAILURES) {
    it(`hangs up on a stale load, and keeps its value through ${name}`, async () => {
      const { http, call } = await testServer();
      const page = atom(3);
      let data;
      const app = run(
        component(() => {
          data = resource((signal) => text(`${http}/${page.get()}`, signal));
          return () => `${data.get().status} ${data.get().value}`;
        }),
      );
      await call('/3').arrived();
      page.set(4);
      await call('/3').gone();
      expect(app.container.textContent).to.equal('loading undefined');
      await call('/4').answer('four');
      await until(() => app.container.textContent === 'loaded four');
      page.set(5);
      await fail(call('/5'));
      await until(() => app.container.textContent === 'failed four');
      expect(data.get().error.name).to.equal(shown);
      page.set(6);
      await call('/6').arrived();
      app.dispose();
      await call('/6').gone();
    });
  }
});

describe('an Element that ends with a timer, a fetch and a still-connecting socket', () => {
  it('stops them all, and runs no handler afterwards', async () => {
    const warnings = captureWarnings();
    const { http, ws, call } = await testServer();
    const heard = [];
    const hear = (value) => void heard.push(value);
    const app = run(Pages, { onError: hear });
    const { orders, log } = app.element;
    let tries = 0;
    const socket = webSocket(() => (tries++, `${ws}/live`), { delay: 1 });
    orders.perform((signal) => text(`${http}/slow`, signal), { onError: hear });
    orders.stream(socket, hear, { onError: hear });
    await Promise.all([call('/slow').arrived(), call('/live').arrived()]);
    orders.after(1, 'timer');
    orders.stream(interval(1), hear);
    app.dispose();
    // Firefox hangs up only once it has an answer. A socket that had survived would open here.
    await call('/live').accept();
    await Promise.all([call('/slow').gone(), call('/live').gone()]);
    // Timers run in order, so any that had survived would come before this one.
    const witness = run(Pages).element;
    witness.orders.after(5, 'later');
    await until(() => witness.log.length);
    expect([heard, log, warnings, tries]).to.eql([[], [], [], 1]);
  });
});
