import { afterCommit, attempt, enqueue, hold, watchHandler } from '@tansy/html/internal';
import type { Handle } from './order.js';
import { runOrder } from './run-order.js';
import { checkDelay, fromTask, type Source, toSource } from './source.js';
import { SINKS, type Topic } from './topic.js';
import { INSTANCE, type Instance, instanceOf } from '../element/instance.js';
import type { MessageOf, Typed } from '../element/types.js';

/** Options of `orders.stream`. */
export interface OrderOptions<Msg> {
  /** Starting an order cancels the Element's running order with the same key. */
  key?: unknown;
  /** Turns a failure into a message, or into nothing. Without it, the failure goes to `onError`. */
  onError?: (error: unknown) => Msg | void;
}

/** Options of `orders.perform`. */
export interface PerformOptions<Msg> extends OrderOptions<Msg> {
  /** Waits this many milliseconds first. With a key, only the last of several quick calls runs. */
  debounce?: number;
}

const same = <Value>(value: Value): Value => value;

/** What an Element can ask of the runtime. Orders belong to one Element and end with it. */
export class Orders<Msg = never, Events = {}> {
  /** @internal */
  readonly [INSTANCE]: Instance;

  /** @internal */
  constructor(instance: Instance) {
    this[INSTANCE] = instance;
  }

  /** Sends the Element a message, which waits its turn if an update or a render is under way. */
  readonly send = (message: Msg): void => this[INSTANCE].send(message);

  /** Raises an event. The parent's handlers run after the update that is under way. */
  emit<Name extends keyof Events & string>(
    name: Name,
    ...value: undefined extends Events[Name] ? [value?: Events[Name]] : [value: Events[Name]]
  ): void {
    const instance = this[INSTANCE];
    if (instance.ended) return;
    instance.runtime.trace?.('emit', instance, { name, value: value[0] });
    enqueue(instance, () => instance.notifyParent(name, value[0]));
  }

  /**
   * Runs a task, and sends the message that it resolves with, if any. `signal` aborts, and the result
   * is dropped, when the order is cancelled, a newer one takes its key, or the Element ends.
   */
  perform(
    task: (signal: AbortSignal) => PromiseLike<Msg | void>,
    options: PerformOptions<Msg> = {},
  ): Handle {
    const { key, debounce: ms, onError } = options;
    return runOrder(
      this[INSTANCE],
      { type: 'perform', key, ms },
      fromTask(task, ms),
      same,
      onError,
    );
  }

  /** Sends a message in `ms` milliseconds. With a key, each call starts the wait again: a debounce. */
  after(ms: number, message: Msg, options: { key?: unknown } = {}): Handle {
    checkDelay(ms);
    const order = { type: 'after', key: options.key, ms, message } as const;
    const source: Source<Msg> = (sink) => void sink.after(ms, () => sink.last(message));
    return runOrder(this[INSTANCE], order, source, same);
  }

  /** Sends a message for each value of a source or an async iterable, unless `mapper` returns nothing. */
  stream<Value>(
    source: Source<Value> | AsyncIterable<Value>,
    mapper: (value: Value) => Msg | void,
    options: OrderOptions<Msg> = {},
  ): Handle {
    const order = { type: 'stream', key: options.key } as const;
    return runOrder(this[INSTANCE], order, toSource(source), watchHandler(mapper), options.onError);
  }

  /** Gives a value to every Element that has subscribed to `topic`, after the update under way. */
  notify<Value>(
    topic: Topic<Value>,
    ...value: undefined extends Value ? [value?: NoInfer<Value>] : [value: NoInfer<Value>]
  ): void {
    const instance = this[INSTANCE];
    if (instance.ended) return;
    instance.runtime.trace?.('notify', instance, { topic, value: value[0] });
    hold(() => topic[SINKS].forEach((sink) => sink.next(value[0] as Value)));
  }

  /** Sends a message for each value that is given to `topic` from now on. */
  subscribe<Value>(topic: Topic<Value>, mapper: (value: Value) => Msg | void): Handle {
    const source: Source<Value> = (sink) => {
      topic[SINKS].add(sink);
      return () => topic[SINKS].delete(sink);
    };
    return runOrder(this[INSTANCE], { type: 'subscribe', topic }, source, watchHandler(mapper));
  }

  /** Passes a message on to a routed child, which updates at once. */
  route<Child extends Typed>(child: Child, message: MessageOf<Child>): void {
    const instance = instanceOf(child);
    hold(() => attempt(instance, () => instance.update(message)));
  }

  /** Says that the update under way changed nothing that the view shows. */
  skipRender(): void {
    this[INSTANCE].skipsRender = true;
  }

  /** Runs `callback` once, when the DOM shows every change made so far. */
  afterRender(callback: () => void): Handle {
    const instance = this[INSTANCE];
    let wanted = true;
    afterCommit(instance, () => wanted && !instance.ended && callback());
    return { cancel: () => void (wanted = false) };
  }

  /** Runs `callback` when the Element ends, or now if it has ended. The newest runs first. */
  onDispose(callback: () => void): Handle {
    const instance = this[INSTANCE];
    const cleanup = (): void => callback();
    if (instance.ended) attempt(instance, cleanup);
    else instance.cleanups.add(cleanup);
    return { cancel: () => void instance.cleanups.delete(cleanup) };
  }
}
