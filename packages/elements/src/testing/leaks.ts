import { atom } from '@tansy/core';
import { bench, layers } from './bench.js';
import { census, type Counts } from './census.js';
import type { Harness } from './harness.js';
import { perform } from './steps.js';
import { type Subject, subjectOf, type WidgetClass, type WidgetSample } from './subject.js';
import { suite } from './suite.js';
import { textOf } from './text-of.js';
import { frame, type Trial } from './trial.js';

/** Mounts, uses and removes a subject many times, and fails if any count has grown. */
async function expectNoGrowth(trial: Trial, subject: Subject, rounds: number): Promise<void> {
  const { use = [], raises, opens } = subject;
  const { count, marker } = census(trial);
  const raised = new Set<string>();
  const place = bench(trial, subject, (type) => raised.add(type));
  const binds = subject.kinds.some(([prop]) => prop === 'bind');
  // It outlives every widget, so it would keep one that stayed subscribed.
  const shared = atom<unknown>(null);
  let removedOpen = false;

  async function round(index: number, length: number, drawn: boolean): Promise<void> {
    const props: Record<string, unknown> = { ...subject.props, marker: marker() };
    if (binds && index % 4 === 2) {
      shared.set(props.defaultValue ?? null);
      props.bind = shared;
    }
    place.set(props);
    await place.settled();
    for (const step of use.slice(0, length)) {
      if (!perform(step, place))
        trial.fail(`have a target for the step ${textOf(step)}`, `Found: none in round ${index}`);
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
  async function repeat(times: number, draws: number): Promise<Counts> {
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
  const grown = (after: Counts): string[] =>
    Object.entries(after).flatMap(([kind, now]) =>
      now - before[kind]! > 1 ? `${now - before[kind]!} more ${kind}` : [],
    );
  const suspects = grown(await repeat(rounds, 2));
  trial.expect('leave no layer behind', layers(), []);
  if (opens !== undefined) trial.expect('do as its sample says', { opens: removedOpen }, { opens });
  if (raises && !raised.has(raises))
    trial.fail(`emit ${raises} in its sample's steps`, `Found: ${textOf(raised)}`);
  // Some garbage takes a second collection.
  const growth = suspects.length ? grown(await count()) : [];
  if (growth.length)
    trial.fail('leave nothing behind', `Found: ${growth.join(', ')}, after ${rounds} rounds`);
}

/** Looks for a subject's leaks. */
export function checkLeaks(harness: Harness, subject: Subject, rounds = 200): void {
  suite(harness, subject.name, `mounted, used and removed ${rounds} times`, (test) => {
    test('leaves nothing behind', (trial) => expectNoGrowth(trial, subject, rounds), {
      needs: ['collectGarbage'],
    });
  });
}

/**
 * Declares a test that shows the widget, takes the sample's steps and removes it, 200 times. No node, listener,
 * observer, timer or style rule may stay, and nothing may hold on to the widget.
 */
export function leakSuite(harness: Harness, Widget: WidgetClass, sample: WidgetSample): void {
  checkLeaks(harness, subjectOf(Widget, sample));
}
