import type { Order } from '../orders/order.js';
import type { Sink, Source } from '../orders/source.js';
import type { Instance } from '../element/instance.js';

/** An order that the driven Element, or a child that it holds, has given. */
export interface SeenOrder<Msg = unknown> {
  readonly type: 'perform' | 'after' | 'stream' | 'subscribe';
  /** The Element that gave it. */
  readonly element: object;
  readonly key: unknown;
  /** The wait of `after`, or the debounce of `perform`. */
  readonly ms: number | undefined;
  /** The message of `after`. */
  readonly message: unknown;
  /** The topic of `subscribe`. */
  readonly topic: { readonly name: string } | undefined;
  /** A task is `waiting` during its debounce. */
  readonly status: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled';
  /** Ends a task with a message, or any order with none. Name a child's type: `answer<ChildMsg>(…)`. */
  answer<Answer = Msg>(message?: NoInfer<Answer>): void;
  /** Gives a stream a value, as its source would. */
  give(value: unknown): void;
  /** Ends it with an error. */
  fail(error: unknown): void;
}

/**
 * A record of an order, and the source to run for it. With no `source`, only the test answers.
 * `step` runs what the test does to it.
 */
export function watchOrder(
  order: Order,
  source: Source<unknown> | undefined,
  instance: Instance,
  step: (work: () => void) => void,
): [SeenOrder, Source<unknown>] {
  const { type, key, ms, message, topic } = order;
  let waiting = type === 'perform' && ms !== undefined;
  let sink: Sink<unknown>;

  function byHand(verb: string, work: () => void): void {
    if (seen.status === 'waiting') {
      throw new Error(`${verb}: this task waits for its debounce. First await advance(${ms}).`);
    }
    // A late answer to a cancelled order is what tests of races are made of; a second one is a slip.
    if (seen.status === 'done' || seen.status === 'failed') {
      throw new Error(`${verb}: this ${type} of ${instance.name} is over (${seen.status}).`);
    }
    step(work);
  }

  const seen: SeenOrder = {
    type,
    key,
    ms,
    message,
    topic,
    get element() {
      return instance.element;
    },
    get status() {
      return order.outcome ?? (waiting ? 'waiting' : 'running');
    },
    answer: (value) =>
      byHand('answer', () => (value === undefined ? sink.end() : sink.last(value))),
    give: (value) => byHand('give', () => sink.next(value)),
    fail: (error) => byHand('fail', () => sink.fail(error)),
  };

  const watched: Source<unknown> = (given) => {
    sink = given;
    if (waiting) sink.after(ms!, () => (waiting = false));
    return source?.(sink);
  };
  return [seen, watched];
}
