import { hold } from '@tansy/html/internal';
import type { Runtime } from '../element/instance.js';
import type { Sink } from '../orders/source.js';

const nothing = (): void => {};

/**
 * The runtime of one request. No task, timer or stream starts, and a topic reaches only the request's
 * Elements. `onUpdate` hears of each message that one takes.
 */
export function requestRuntime(step: (work: () => void) => void, onUpdate: () => void): Runtime {
  const subscribers = new Map<Sink<unknown>, unknown>();
  return {
    // Only a resource's debounce comes here, and nobody is typing.
    timer(_, run) {
      let isWanted = true;
      void Promise.resolve().then(() => isWanted && step(run));
      return () => (isWanted = false);
    },
    intercept(order) {
      if (order.type !== 'subscribe') return nothing;
      return (sink) => {
        subscribers.set(sink, order.topic);
        return () => subscribers.delete(sink);
      };
    },
    trace(type, _, detail) {
      if (type === 'update') onUpdate();
      if (type !== 'notify') return;
      const { topic, value } = detail as { topic: unknown; value: unknown };
      hold(() => subscribers.forEach((each, sink) => each === topic && sink.next(value)));
    },
  };
}
