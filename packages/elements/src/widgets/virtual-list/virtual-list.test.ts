import { allByRole, byRole, click, expect, run, show, until, wheel } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { VirtualList } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const items = Array.from({ length: 100_000 }, (_, index) => index);
const itemView = (item) =>
  html
    .button()
    .style(
      css()
        .display('block')
        .blockSize(`${24 + (item % 5) * 20}px`),
    )
    .on('click', () => item)
    .add(item);
const list = VirtualList.build()
  .label('Log')
  .items(items)
  .itemView(itemView)
  .itemKey((item) => item)
  .height('300px');
const edge = (side, item) => {
  const row = allByRole('button', String(item))[0]?.parentElement;
  return (
    row &&
    Math.abs(row.getBoundingClientRect()[side] - byRole('list').getBoundingClientRect()[side]) <= 2
  );
};

describe('VirtualList', () => {
  it('draws few rows, which touch whatever their height, and whose messages go to the writer', async () => {
    const { messages } = show(() => list.reveal(54_321));
    await until(() => edge('top', 54_321));
    const rows = allByRole('listitem');
    const boxes = rows.map((row) => row.getBoundingClientRect());
    expect(rows.length).to.be.within(4, 30);
    boxes.slice(1).forEach(({ top }, at) => expect(top).to.be.closeTo(boxes[at].bottom, 1));
    await click(byRole('button', '54322'));
    expect([messages, rows[0].ariaSetSize]).to.eql([[54_322], '100000']);
  });

  it('scrolls to an index when it is held', async () => {
    class Holder extends Element {
      held = list.init(this.orders);
      view = () => this.held;
    }
    run(Holder).element.held.scrollToIndex(1e9, 'end');
    await until(() => edge('bottom', 99_999));
    expect(allByRole('listitem').at(-1).ariaPosInSet).to.equal('100000');
  });

  it('keeps the focus while its row scrolls away, and while items come before it', async () => {
    let shown = items;
    const { rerender } = show(() => list.items(shown));
    const button = byRole('button', '1');
    await click(button);
    await wheel(byRole('list'), 5000);
    await until(() => !allByRole('button', '2').length);
    shown = [-2, -1, ...items];
    rerender();
    expect([document.activeElement, button.parentElement.ariaPosInSet]).to.eql([button, '4']);
  });

  it('stays where it is scrolled when items are appended', async () => {
    let shown = items.slice(0, 200);
    const sized = (item) =>
      html
        .div()
        .style(css().blockSize(item < 20 ? '20px' : '90px'))
        .add(item);
    const { rerender } = show(() => list.items(shown).itemView(sized));
    const box = byRole('list');
    const atTop = () => {
      const { left, top } = box.getBoundingClientRect();
      return Number(document.elementFromPoint(left + 9, top + 9).textContent);
    };
    while (atTop() < 35) {
      box.scrollTop += 200;
      await new Promise(requestAnimationFrame);
    }
    const before = atTop();
    shown = items.slice(0, 300);
    rerender();
    expect(atTop()).to.equal(before);
  });

  it('reveals an item that arrives after its index', async () => {
    let shown = [];
    const { rerender } = show(() => list.items(shown).reveal(500));
    shown = items;
    rerender();
    await until(() => edge('top', 500));
    expect(allByRole('button', '0')).to.eql([]);
  });

  it('has no axe violation in any theme', async () => {
    expect(
      await violationsInThemes(() => VirtualList.build().label('Log').items(items).height('60px')),
    ).to.eql([]);
  });
});
