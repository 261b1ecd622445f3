import { afterTest, captureWarnings, expect, skip } from '@tansy/tools/testing';
import { atom, effect, Element } from 'tansy-ui/core';
import { html } from 'tansy-ui/html';
import { bench, frame, kindsOf, layers, perform } from './bench.js';
import { census } from './census.fixture.js';
import { SAMPLES } from './samples.fixture.js';

const ROUNDS = 200;

/** Mounts, uses and removes a sample many times, and names each count that has grown. */
async function growthOf(name, sample, rounds = ROUNDS) {
  if (!navigator.userAgent.includes('Chrome')) {
    await skip('Only Chromium collects garbage on request.');
  }
  const { use = [], raises, opens = false } = sample;
  // The marker is a prop that no widget has.
  captureWarnings();
  const { count, marker } = census();
  const raised = new Set();
  const place = bench(name, sample, (type) => raised.add(type));
  const binds = kindsOf(name, sample).some(([prop]) => prop === 'bind');
  // It outlives every widget, so it would keep one that stayed subscribed.
  const shared = atom(null);
  let removedOpen = false;

  async function round(index, length, drawn) {
    const props = { ...sample.props, marker: marker() };
    if (binds && index % 4 === 2) {
      shared.set(props.defaultValue ?? null);
      props.bind = shared;
    }
    place.set(props);
    await place.settled();
    for (const step of use.slice(0, length)) {
      if (!perform(step, place)) throw new Error(`Round ${index} found no target for ${step}.`);
      await place.settled();
    }
    if (drawn) await frame();
    removedOpen ||= layers().length > 0;
    place.set();
    await place.settled();
  }
  // Some rounds are cut short, after each step in turn. Observers and frame callbacks run only in
  // a round that is drawn, which is slow, so two rounds of each length are.
  const lengths = use.length + 1;
  async function repeat(times, draws) {
    for (let index = 0; index < times; index++) {
      const drawn = index < draws * lengths;
      const isCut = drawn || index % 7 === 0;
      await round(index, isCut ? index % lengths : use.length, drawn);
    }
    return count();
  }

  // What is made once and shared is no leak.
  const before = await repeat(Math.max(lengths, 3), 1);
  // The test runner's own listener comes and goes, and any leak here shows at least twice.
  const grown = (after) => Object.keys(after).filter((key) => after[key] - before[key] > 1);
  const suspects = grown(await repeat(rounds, 2));
  expect(place.errors).to.eql([]);
  expect({ removedOpen, left: layers().length }).to.eql({ removedOpen: opens, left: 0 });
  if (raises) expect([...raised]).to.include(raises);
  // Some garbage takes a second collection.
  return suspects.length ? grown(await count()) : [];
}

describe(`mounted, used and removed ${ROUNDS} times`, function () {
  this.timeout(120_000);

  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(`${name} leaves nothing behind`, async () => {
      expect(await growthOf(name, sample)).to.eql([]);
    });
  }

  it('an Element that only stays subscribed to an atom is caught', async () => {
    const outside = atom(0);
    const stops = [];
    afterTest(() => stops.forEach((each) => each.cancel()));
    class Subscribed extends Element {
      static props = {};
      update() {}
      view() {
        return html.p();
      }
      constructor() {
        super();
        // Started from a microtask, the effect has no owner to end it.
        queueMicrotask(() => stops.push(effect(() => void [outside.get(), this.props])));
      }
    }
    expect(await growthOf('Subscribed', { Class: Subscribed, props: {} }, 20)).to.include(
      'widgets',
    );
  });

  it('an Element that leaks is caught, on every count', async () => {
    const stop = new AbortController();
    const sheet = new CSSStyleSheet();
    document.adoptedStyleSheets.push(sheet);
    afterTest(() => stop.abort());
    class Leaky extends Element {
      static props = {};
      update() {}
      view = () =>
        html.p().onMount((node) => {
          const timer = setInterval(() => this.props, 60_000);
          const observer = new ResizeObserver(() => node);
          observer.observe(document.body);
          sheet.insertRule('.leaky {}');
          stop.signal.addEventListener(
            'abort',
            () => (clearInterval(timer), observer.disconnect()),
          );
        });
    }
    const growth = await growthOf('Leaky', { Class: Leaky, props: {} }, 20);
    expect(growth).to.eql(['nodes', 'listeners', 'observers', 'timers', 'widgets', 'rules']);
  });
});
