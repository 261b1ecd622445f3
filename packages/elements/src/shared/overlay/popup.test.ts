import { afterTest, expect, pageCss, pinch, setViewport, stage, until } from '@tansy/tools/testing';
import { keepBeside } from './popup.js';

const ANCHOR = '<button style="display:block;width:120px;height:30px;margin:60px 90px">A</button>';
const POPUP = `<div popover="manual" style="box-sizing:border-box;position:fixed;inset:0 auto auto 0;
  margin:0;padding:0;border:0;overflow:auto;width:max-content;max-width:var(--_room-x);
  max-height:var(--_room-y)"><div style="width:160px;height:80px"></div></div>`;
const PAIR = ANCHOR + POPUP;
const scroller = (inner) =>
  `<div id="scroller" style="overflow:auto;height:200px">${inner}<div style="height:900px"></div></div>`;

const box = (node) => node.getBoundingClientRect();
const near = (a, b) => Math.abs(a - b) < 1;
const frames = async (count) => {
  while (count--) await new Promise(requestAnimationFrame);
};

function staged(markup) {
  const root = stage();
  root.innerHTML = markup;
  return root;
}

async function framed(markup, rootAttributes = '', around = '') {
  const frame = staged(`${around}<iframe title="F" width="500" height="350"></iframe>`).lastChild;
  frame.srcdoc = `<!doctype html><html ${rootAttributes}><body>${markup}`;
  await until(() => frame.contentDocument.querySelector('button'));
  return frame;
}

function open(root, placement = 'bottom-start', anchor = root.querySelector('button')) {
  const popup = root.querySelector('[popover]');
  popup.showPopover();
  const stop = keepBeside(popup, anchor, placement, 0);
  afterTest(stop);
  const below = (edge = 'left') =>
    until(
      () => near(box(popup).top, box(anchor).bottom) && near(box(popup)[edge], box(anchor)[edge]),
    );
  return { popup, anchor, below, stop };
}

describe('A popup stands by its anchor', () => {
  for (const style of [
    'transform:translate(30px,20px) scale(1.5);transform-origin:0 0;overflow:hidden;height:100px',
    'filter:blur(0);contain:paint;margin:40px',
    'zoom:1.5',
    'zoom:0.75',
  ]) {
    it(`inside ${style}`, () => open(staged(`<div style="${style}">${PAIR}</div>`)).below());
  }

  for (const style of ['zoom:1.25', 'margin-left:40px', 'scrollbar-gutter:stable both-edges']) {
    it(`in a page with ${style}`, () => {
      pageCss(`html{${style}}`);
      return open(staged(PAIR)).below();
    });
  }

  it('from right to left, in a frame whose scrollbar may be on the left', async () => {
    const frame = await framed(`${PAIR}<div style="height:900px;width:900px"></div>`, 'dir="rtl"');
    const { below } = open(frame.contentDocument);
    await below('right');
    frame.contentWindow.scrollTo(-30, 40);
    await below('right');
  });

  it('when the anchor is in a frame and it is not', async () => {
    pageCss('iframe{border:5px solid;padding:7px;scale:0.5}');
    const frame = await framed(`${ANCHOR}<div style="height:900px"></div>`, '', POPUP);
    const inner = frame.contentDocument.querySelector('button');
    const { popup } = open(frame.parentNode, 'bottom-start', inner);
    const isBelow = () =>
      near(box(popup).left, box(frame).left + (12 + box(inner).left) / 2) &&
      near(box(popup).top, box(frame).top + (12 + box(inner).bottom) / 2);
    await until(isBelow);
    frame.contentWindow.scrollTo(0, 40);
    await until(isBelow);
  });
});

describe('A popup follows', () => {
  it('the scrolling of a box, and of the page', async () => {
    const root = staged(`${scroller(PAIR)}<div style="height:2000px;width:2000px"></div>`);
    const { below } = open(root);
    await below();
    root.firstChild.scrollTop = 25;
    await below();
    afterTest(() => scrollTo(0, 0));
    scrollTo(20, 15);
    await below();
  });

  it('the scrolling of a shadow root that it is slotted into', async () => {
    const host = staged(`<div>${PAIR}</div>`).firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML = scroller('<slot></slot>');
    const { below } = open(host);
    await below();
    host.shadowRoot.firstChild.scrollTop = 25;
    await below();
  });

  for (const [name, height] of [
    ['whole', 300],
    ['partly hidden', 75],
  ]) {
    it(`each move of an anchor that is ${name}`, async () => {
      const root = staged(`<div style="overflow:hidden;height:${height}px">${PAIR}</div>`);
      const { anchor, below } = open(root);
      for (const step of ['0 0', '2px 0', '2px 3px', '2px -2px', '200px 0', '-20px 0']) {
        anchor.style.translate = step;
        await below();
        await frames(2);
      }
    });
  }

  it("its own size and its anchor's, with no error from an observer", async () => {
    const { popup, anchor } = open(staged(`<div style="height:200px"></div>${PAIR}`), 'top');
    const isAbove = () => near(box(popup).bottom, box(anchor).top);
    await until(isAbove);
    popup.firstChild.style.height = '120px';
    await until(isAbove);
    popup.style.minWidth = 'var(--_anchor-width)';
    anchor.style.width = '300px';
    await until(() => near(box(popup).width, 300) && near(box(popup).left, box(anchor).left));
    await frames(2);
  });

  it('nothing while all is still, nor once it is stopped', async () => {
    const { popup, anchor, below, stop } = open(staged(PAIR));
    await below();
    await frames(3);
    const writes = [];
    new MutationObserver((records) => writes.push(...records)).observe(popup, { attributes: true });
    await frames(3);
    stop();
    anchor.style.height = '90px';
    await frames(3);
    expect(writes).to.eql([]);
  });
});

describe('A popup stays in sight', () => {
  const atRight = '<style>button{position:fixed;right:0;top:0;margin:0!important}</style>';

  it('as the window shrinks', async () => {
    const { popup, anchor, below } = open(staged(`<div style="height:150px"></div>${PAIR}`));
    await below();
    afterTest(() => setViewport({ width: 800, height: 600 }));
    await setViewport({ width: 800, height: 280 });
    await until(() => near(box(popup).bottom, box(anchor).top));
    expect(popup.dataset.side).to.equal('top');
  });

  for (const style of ['overflow:scroll', 'overflow:hidden;scrollbar-gutter:stable', 'zoom:2']) {
    it(`at the edge of a page with ${style}`, async () => {
      pageCss(`html{${style}}`);
      const { popup, anchor } = open(staged(atRight + PAIR), 'bottom');
      await until(() => near(box(popup).right, box(anchor).right - 8));
    });
  }

  it('when it is taller than its room', async () => {
    const root = staged(`<div style="zoom:2">${PAIR.replace('80px', '900px')}</div>`);
    const { popup, below } = open(root);
    await below();
    expect(box(popup).bottom).to.be.closeTo(innerHeight - 8, 1);
  });

  it('after a pinch', async () => {
    const root = staged(PAIR);
    const { popup, anchor } = open(root);
    popup.firstChild.style.cssText = 'width:700px;height:500px';
    afterTest(() => pinch(1));
    await pinch(2);
    await until(() => visualViewport.scale === 2);
    const { offsetLeft, offsetTop, width, height } = visualViewport;
    await until(() => near(box(popup).right, offsetLeft + width - 8));
    expect(box(popup).bottom).to.be.closeTo(offsetTop + height - 8, 1);
    expect(box(popup).top).to.be.closeTo(box(anchor).bottom, 1);
  });
});
