import { expect, run } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { each, html, memo } from 'tansy-ui/html';

class Inline extends Element {
  view() {
    const { left } = this.props;
    return left ? Inline.build().left(left - 1) : 'end';
  }
}

const wrap = (levels, around) => {
  let child = 'end';
  for (let level = 0; level < levels; level++) child = around(child);
  return child;
};
const tags = (levels) => wrap(levels, (child) => html.div().add(child));
const memos = (left) => memo([left], () => (left ? html.div().add(memos(left - 1)) : 'end'));

const SHAPES = {
  tags,
  memos,
  Elements: (levels) => Inline.build().left(levels),
  arrays: (levels) => wrap(levels, (child) => [child]),
  'rows of a long list': (levels) => each([1, 2, 3, 4, 5, 6, 7, 8], String, () => tags(levels)),
};

function nested(view) {
  const errors = [];
  const app = run(
    class extends Element {
      view = () => html.div().add(view(), html.p().add('after'));
    },
    { onError: (error) => errors.push(error.message) },
  );
  return { ...app, errors };
}

describe('nesting', () => {
  for (const [name, shape] of Object.entries(SHAPES)) {
    it(`shows 240 levels of ${name}`, () => {
      const { container, errors } = nested(() => shape(240));
      expect(errors).to.eql([]);
      expect(container.textContent).to.match(/^(end)+after$/);
    });

    it(`refuses 20,000 levels of ${name}, shows the rest, and recovers`, () => {
      let levels = 20_000;
      const { container, errors, send, flush } = nested(() => shape(levels));
      expect(container.textContent).to.equal('after');
      levels = 3;
      send('again');
      flush();
      expect(container.textContent).to.match(/^(end)+after$/);
      expect([...new Set(errors)]).to.have.length(1);
      expect(errors[0]).to.match(/limit of 512 levels/);
    });
  }

  it('refuses an Element that holds itself with no end', () => {
    class Endless extends Element {
      child = Endless.build().init(this.orders);
      view = () => this.child;
    }
    const { container, errors } = nested(() => Endless.build());
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/limit of 512 levels/);
    expect(container.textContent).to.equal('after');
  });
});
