import { attempt, enqueue, hold } from '@tansy/html/internal';
import { checkTaskLoop } from '#dev/core';
import type { Instance } from '../element/instance.js';
import type { Handle, Order, Outcome } from './order.js';
import { beginWork } from './pending.js';
import { checkDelay, type Sink, type Source } from './source.js';

/**
 * Runs a source for an Element, and gives it a message for each value. Values wait their turn, and
 * are dropped if the order has been cancelled by then, so no handler runs late.
 */
export function runOrder<Value>(
  instance: Instance,
  order: Order,
  source: Source<Value>,
  mapper: (value: Value) => unknown,
  onError?: (error: unknown) => unknown,
): Handle {
  const { runtime, cleanups } = instance;
  const { key } = order;
  const stops = new Set<() => unknown>();
  let live = !instance.ended;

  const cancel = (): void => finish('cancelled');

  function finish(outcome: Outcome): void {
    if (!live) return;
    live = false;
    order.outcome = outcome;
    cleanups.delete(cancel);
    if (instance.keyed?.get(key) === cancel) instance.keyed.delete(key);
    for (const stop of stops) attempt(instance, stop);
  }

  const inTurn = (answer: () => unknown, outcome?: Outcome): void => {
    if (!live) return;
    enqueue(instance, () => {
      if (!live || instance.ended) return;
      // First, so that the update can start another order under the same key.
      if (outcome) finish(outcome);
      checkTaskLoop(instance, order);
      const message = answer();
      if (message !== undefined) instance.take(message);
    });
  };

  const timer = (repeats: boolean) => (ms: number, run: () => void) => {
    checkDelay(ms);
    const stop = (): void => {
      if (stops.delete(stop)) clear();
    };
    const fire = (): void => {
      if (!repeats) stop();
      attempt(instance, run);
    };
    const clear = runtime.timer(ms, fire, repeats);
    stops.add(stop);
    if (!live) stop();
    return stop;
  };

  const sink: Sink<Value> = {
    next: (value) => inTurn(() => mapper(value)),
    last: (value) => inTurn(() => mapper(value), 'done'),
    end: () => inTurn(() => {}, 'done'),
    fail: (error) => inTurn(() => (onError ? onError(error) : instance.fail(error)), 'failed'),
    after: timer(false),
    every: timer(true),
  };

  if (!live) return { cancel };
  // Messages wait until the order stands, so that one caused by stopping the older order can replace it.
  hold(() => {
    cleanups.add(cancel);
    if (order.type === 'perform') stops.add(beginWork(`a task of ${instance.name}`));
    if (key !== undefined) {
      const older = (instance.keyed ??= new Map()).get(key);
      instance.keyed.set(key, cancel);
      older?.();
    }
    if (!live) return;
    try {
      const start = runtime.intercept?.(order, source as Source<unknown>, instance) ?? source;
      const stop = start(sink as Sink<unknown>);
      if (typeof stop === 'function' && live) stops.add(stop);
      else if (typeof stop === 'function') attempt(instance, stop);
    } catch (error) {
      sink.fail(error);
    }
  });
  return { cancel };
}
