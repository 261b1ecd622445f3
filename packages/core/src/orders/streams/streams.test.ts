import { afterTest, emulateMedia, expect, run, stage, until } from '@tansy/tools/testing';
import {
  animationFrames,
  atom,
  component,
  documentEvents,
  interval,
  mediaQuery,
  resizes,
  windowEvents,
} from 'tansy-ui/core';
import { css, html, px, ref } from 'tansy-ui/html';

/** Streams a source, and records all that reaches the sink, so that a leaked listener shows. */
function listen(source, view = () => null) {
  const values = [];
  const spied = (sink) => {
    const spy = (name) => (value) => (values.push(value), sink[name](value));
    return source({ ...sink, next: spy('next'), last: spy('last') });
  };
  const app = run(component((_, orders) => (orders.stream(spied, () => {}), view)));
  return { values, ...app };
}

const frame = () => new Promise(requestAnimationFrame);
const frames = () => frame().then(frame).then(frame);
const widths = (entries) => entries.map((entry) => entry.contentRect.width);

describe('stream sources', () => {
  it('interval counts, and refuses a bad delay', async () => {
    const { values } = listen(interval(1));
    await until(() => values.length > 2);
    expect(values.slice(0, 3)).to.eql([1, 2, 3]);
    expect(() => interval('1s')).to.throw('"1s" is no delay');
  });

  it('animationFrames gives times and deltas until the end', async () => {
    const { values, dispose } = listen(animationFrames());
    await until(() => values.length > 1);
    dispose();
    const [first, second] = values.splice(0);
    await frames();
    expect([first.delta, second.delta, values]).to.eql([0, second.time - first.time, []]);
  });

  for (const events of [windowEvents, documentEvents]) {
    it(`${events.name} takes listener options, and stops listening`, () => {
      const all = [{}, { capture: true }, { once: true }].map((options) =>
        listen(events('click', options)),
      );
      const target = stage();
      target.click();
      target.click();
      target.dispatchEvent(new Event('click'));
      for (const { dispose } of all) dispose();
      target.click();
      expect(all.map(({ values }) => values.length)).to.eql([2, 3, 1]);
    });
  }

  it('mediaQuery gives the current value, then changes', async () => {
    afterTest(() => emulateMedia({ colorScheme: 'light' }));
    const [kept, ended] = [0, 1].map(() => listen(mediaQuery('(prefers-color-scheme: dark)')));
    expect(kept.values).to.eql([false]);
    ended.dispose();
    await emulateMedia({ colorScheme: 'dark' });
    await until(() => kept.values.length > 1);
    expect([kept.values, ended.values]).to.eql([[false, true], [false]]);
  });

  it('resizes watches an element until the end, and refuses anything else', async () => {
    const box = stage();
    box.style.width = '10px';
    const { values, dispose } = listen(resizes(box));
    await until(() => values.length);
    box.style.width = '20px';
    await until(() => values.length > 1);
    dispose();
    box.style.width = '30px';
    await frames();
    expect(widths(values)).to.eql([10, 20]);
    for (const bad of [undefined, '#box', {}]) expect(() => resizes(bad)).to.throw('has no size');
  });

  it('resizes follows a ref that is filled late, emptied and filled again', async () => {
    const box = ref();
    const width = atom(0);
    const sized = (n) =>
      html
        .div()
        .key(n)
        .ref(box)
        .style(css().width(px(n)));
    const { values } = listen(resizes(box), () => width.get() > 0 && sized(width.get()));
    for (const n of [0, 10, 20, 0, 30]) {
      width.set(n);
      await frames();
    }
    expect(widths(values)).to.eql([10, 20, 30]);
  });
});
