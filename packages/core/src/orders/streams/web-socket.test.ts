import { testServer } from '@tansy/tools/test-server';
import { afterTest, expect } from '@tansy/tools/testing';
import { Element, webSocket } from 'tansy-ui/core';
import { drive } from 'tansy-ui/core/testing';

class Client extends Element {
  handle = this.orders.stream(this.props.socket, (event) => event);
  update(event) {
    this.props.react?.(event, this);
  }
}

async function connect(options, react) {
  const server = await testServer();
  const url = { asked: 0 };
  const socket = webSocket(() => (url.asked++, `${server.ws}/`), options);
  const app = drive(Client, { props: { socket, react }, timeout: 15_000 });
  afterTest(app.dispose);
  let read = 0;
  const next = () => app.until(() => app.messages[read]).then(() => app.messages[read++]);
  return { app, socket, url, next, call: (index) => server.call('/', index) };
}

describe('webSocket', () => {
  it('queues up to its limit during a slow handshake, and lets a greeting go first', async () => {
    const greet = ({ type }, { props }) => type === 'open' && props.socket.send('hello');
    const { socket, next, call } = await connect({ maxQueued: 2 }, greet);
    const bytes = new Uint8Array([1, 2]);
    expect(['a', bytes, 'refused'].map(socket.send)).to.eql([true, true, false]);
    bytes.fill(0);
    await call(0).accept();
    expect(await next()).to.eql({ type: 'open' });
    socket.send('b');
    expect(await call(0).heard(4)).to.eql(['hello', 'a', [1, 2], 'b']);
    await call(0).push('text');
    await call(0).push([7]);
    expect(await next()).to.eql({ type: 'message', data: 'text' });
    expect([...new Uint8Array((await next()).data)]).to.eql([7]);
  });

  it('backs off to its cap while refused or dropped, and starts over after a stable spell', async () => {
    const { app, socket, url, next, call } = await connect({ delay: 1000, maxDelay: 4000 });
    for (const [index, longest] of [1000, 2000, 4000, 4000].entries()) {
      if (index === 2) await call(index).accept().then(next);
      await call(index)[index ? 'drop' : 'refuse']();
      const { code, retryIn } = await next();
      expect(code).to.equal(1006);
      expect(retryIn).to.be.within(longest / 2, longest);
      await app.advance(retryIn - 1);
      expect(url.asked).to.equal(index + 1);
      await app.advance(1);
      expect(url.asked).to.equal(index + 2);
    }
    socket.send('kept');
    await call(4).accept().then(next);
    expect(await call(4).heard(1)).to.eql(['kept']);
    await app.advance(5000);
    await call(4).drop();
    expect((await next()).retryIn).to.be.within(500, 1000);
  });

  for (const [name, reconnect, code] of [
    ['a normal close', undefined, 1000],
    ['any close, with reconnect off', false, 1011],
    ['a close that reconnect() declines', (close) => close.code !== 4001 || close.tries > 1, 4001],
  ]) {
    it(`ends after ${name}`, async () => {
      const { app, url, next, call } = await connect({ reconnect });
      await call(0).accept().then(next);
      await call(0).close(code, 'bye');
      expect(await next()).to.eql({ type: 'close', code, reason: 'bye', retryIn: undefined });
      await app.advance(60_000);
      expect([app.orders[0].status, url.asked]).to.eql(['done', 1]);
    });
  }

  it('does not come back when its Element ends during the wait', async () => {
    const { app, url, next, call } = await connect();
    await call(0).refuse().then(next);
    app.dispose();
    await app.advance(60_000);
    expect([url.asked, app.messages.length]).to.eql([1, 1]);
  });

  it('hangs up when cancelled, and keeps its queue for the next stream', async () => {
    const { app, socket, next, call } = await connect({}, (_, { handle }) => handle.cancel());
    socket.send('kept');
    await call(0).accept().then(next);
    await call(0).gone();
    app.element.orders.stream(socket, () => {});
    await call(1).accept();
    expect([await call(1).heard(1), app.messages]).to.eql([['kept'], [{ type: 'open' }]]);
  });

  it('fails at a bad URL, a second stream, bad options and a reconnect() that throws', async () => {
    const { app, socket, next, call } = await connect({ reconnect: () => JSON.parse('{') });
    expect(() => drive(Client, { props: { socket: webSocket('ws://') } }))
      .to.throw(DOMException)
      .with.property('name', 'SyntaxError');
    expect(() => drive(Client, { props: { socket } })).to.throw('streamed already');
    for (const options of [{ delay: 0 }, { maxDelay: Infinity }, { maxQueued: NaN }]) {
      expect(() => webSocket('/', options)).to.throw(RangeError);
    }
    await call(0).refuse();
    expect(await next().catch((error) => error)).to.be.instanceOf(SyntaxError);
    expect(app.orders[0].status).to.equal('failed');
  });
});
