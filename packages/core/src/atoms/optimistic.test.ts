import { expect } from '@tansy/tools/testing';
import { optimistic, resource, setResource, whenIdle } from 'tansy-ui/core';

/** A resource whose loads answer when the test says so. */
async function loaded(value) {
  const loads = [];
  const data = resource(() => loads[loads.push(Promise.withResolvers()) - 1].promise);
  loads[0].resolve(value);
  await whenIdle();
  return { data, loads };
}

function add(data, item) {
  const save = Promise.withResolvers();
  const done = optimistic(
    data,
    (list) => [...list, item],
    () => save.promise,
  ).catch((error) => error);
  return { pass: () => (save.resolve('saved'), done), fail: () => (save.reject('refused'), done) };
}

describe('Writing to a resource', () => {
  it('drops the answer of a load that began before', async () => {
    const { data, loads } = await loaded(['a']);
    data.load();
    setResource(data, ['b']);
    loads[1].resolve(['old']);
    await whenIdle();
    expect(data.get()).to.eql({ status: 'loaded', value: ['b'] });
  });

  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    it(`takes back only the change that failed, when they end in the order ${order.join()}`, async () => {
      const { data, loads } = await loaded(['a']);
      const [b, c] = [add(data, 'b'), add(data, 'c')];
      expect(data.get().value).to.eql(['a', 'b', 'c']);
      const results = [];
      for (const at of order) results[at] = await [b.fail, c.pass][at]();
      expect([data.get().value, results, loads.length]).to.eql([
        ['a', 'c'],
        ['refused', 'saved'],
        1,
      ]);
    });
  }

  it('never rolls back over newer data, and loads again once the change is saved', async () => {
    const { data, loads } = await loaded(['a']);
    const b = add(data, 'b');
    data.load();
    loads[1].resolve(['x']);
    await loads[1].promise.then().then().then();
    await b.fail();
    expect([data.get().value, loads.length]).to.eql([['x'], 3]);
    const c = add(data, 'c');
    await c.pass();
    loads[3].resolve(['x', 'c', 'd']);
    await whenIdle();
    expect(data.get().value).to.eql(['x', 'c', 'd']);
  });
});
