import { expect } from 'chai';

const OWNERS = [EventTarget, Element, HTMLElement, HTMLDialogElement, Document, CSSStyleSheet];

/** By name, since Firefox lists a window's keys in the order of their first use. */
function members() {
  const owners = [window, document, ...OWNERS.map(({ prototype }) => prototype)];
  const entries = owners.flatMap((owner, at) =>
    Reflect.ownKeys(owner).map((key) => {
      const { value, get } = Object.getOwnPropertyDescriptor(owner, key);
      return [`${at} ${String(key)}`, get ?? value];
    }),
  );
  return new Map(entries);
}

describe('tansy-ui/testing/dom', () => {
  it('leaves a browser as it is', async () => {
    const before = members();
    await import('./index.js');
    const after = members();
    const keys = [...new Set([...before.keys(), ...after.keys()])];
    expect(keys.filter((key) => !Object.is(before.get(key), after.get(key)))).to.eql([]);
  });
});
