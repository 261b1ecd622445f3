import { expect } from 'chai';

const OWNERS = [EventTarget, Element, HTMLElement, HTMLDialogElement, Document, CSSStyleSheet];

function members() {
  return [window, document, ...OWNERS.map(({ prototype }) => prototype)].flatMap((owner) =>
    Reflect.ownKeys(owner).flatMap((key) => {
      const { value, get } = Object.getOwnPropertyDescriptor(owner, key);
      return [key, get ?? value];
    }),
  );
}

describe('tansy-ui/testing/dom', () => {
  it('leaves a browser as it is', async () => {
    const before = members();
    await import('./index.js');
    const after = members();
    expect(after).to.have.length(before.length);
    expect(after.filter((each, at) => !Object.is(each, before[at]))).to.deep.equal([]);
  });
});
