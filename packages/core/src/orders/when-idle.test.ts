import { expect, run } from '@tansy/tools/testing';
import { atom, component, interval, resource, whenIdle } from 'tansy-ui/core';
import { createForm } from 'tansy-ui/elements';

const later = (value) => new Promise((resolve) => requestAnimationFrame(() => resolve(value)));

describe('whenIdle', () => {
  it('waits for work that other work starts, and for no stream', async () => {
    const query = atom('a');
    const Inner = component((_, orders) => {
      const text = atom('');
      const form = createForm({ initial: {}, onSubmit: async () => text.set(await later('sent')) });
      orders.perform(async () => void (await later(), form.submit()), { debounce: 5 });
      orders.stream(interval(60_000), () => {});
      return () => text.get();
    });
    const { container } = run(
      component(() => {
        const found = resource(() => later(query.get()), { debounce: 5 });
        return () => found.get().value === 'b' && Inner.build();
      }),
    );
    query.set('b');
    await whenIdle();
    expect(container.textContent).to.equal('sent');
  });

  it('names what is pending when it is given up, and is let go when that ends', async () => {
    const app = run(
      component(function Slow() {
        resource(() => new Promise(() => {}));
        return () => null;
      }),
    );
    const error = await whenIdle({ signal: AbortSignal.abort() }).catch((thrown) => thrown);
    expect(error.message).to.contain('Still pending: a resource of Slow.');
    const waiting = whenIdle();
    app.dispose();
    await waiting;
  });
});
