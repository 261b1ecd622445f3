import { flush, foreignScope, show } from '@tansy/html/internal';
import type { Topic } from '../orders/topic.js';
import { Element } from '../element/element.js';
import type { Instance, Runtime } from '../element/instance.js';
import { LiveInstance } from '../element/live-instance.js';
import type { Orders } from '../orders/orders.js';
import type { Props, RuntimeClass } from '../element/recipe.js';
import type {
  CheckedDefaults,
  ElementClass,
  MessageOf,
  PropsOf,
  RequiredProps,
  SomeProps,
  Typed,
  TYPES,
} from '../element/types.js';
import { Clock } from './clock.js';
import { type SeenOrder, watchOrder } from './seen-order.js';
import { poll, turn } from './waiting.js';

/** Options of {@link drive}. */
export interface DriveOptions<Given> {
  props?: Given;
  /** With `manual`, no task of `perform` is called, and the test answers each. */
  tasks?: 'real' | 'manual';
  /** With `manual`, no source of `stream` is started, and the test gives the values. */
  streams?: 'real' | 'manual';
  /** Runs first, with the orders of a parent: the place for a context's `provide`. */
  provide?: (orders: Orders) => void;
  /** How many real milliseconds `settled` and `until` wait before they throw. The default is 4,000. */
  timeout?: number;
}

type Emitted<Events> = {
  [Name in keyof Events]: { name: Name; value: Events[Name] };
}[keyof Events];

/** An Element under test. Each function throws the errors that the Element has had since the last. */
export interface Driver<Root extends Typed> {
  readonly element: Root;
  /** The messages that its `update` has had, oldest first. */
  readonly messages: readonly MessageOf<Root>[];
  /** The events that it has emitted. */
  readonly emitted: readonly Emitted<Root[typeof TYPES]['events']>[];
  /** What it and its children have given to topics. */
  readonly notified: readonly { topic: { readonly name: string }; value: unknown }[];
  /** The orders that it and its children have given, those that are over included. */
  readonly orders: readonly SeenOrder<MessageOf<Root>>[];
  /** Sends it a message. */
  readonly send: (message: MessageOf<Root>) => void;
  /** Changes some of its props. */
  readonly set: (props: SomeProps<Root[typeof TYPES]['props']>) => void;
  /** Gives a topic a value, as another Element would. */
  readonly notify: Orders['notify'];
  /** Moves its clock on, and runs the timers that fall due. */
  readonly advance: (ms: number) => Promise<void>;
  /** Resolves when no real task is running. The clock stands still meanwhile. */
  readonly settled: () => Promise<void>;
  /** Resolves when `condition` holds: for a resource, or a stream from outside. */
  readonly until: (condition: () => unknown) => Promise<void>;
  /** Ends it, with all that it started. */
  readonly dispose: () => void;
}

type Options<Class extends ElementClass, Given = PropsOf<Class>> = [RequiredProps<Class>] extends [
  never,
]
  ? [options?: DriveOptions<SomeProps<Given>>]
  : [
      options: DriveOptions<unknown> & {
        props: SomeProps<Given> & Pick<Given, RequiredProps<Class> & keyof Given>;
      },
    ];

class Test extends Element {
  view(): null {
    return null;
  }
}

/** Runs an Element or a component for a test: with a clock of its own, and with no view and no DOM. */
export function drive<Class extends ElementClass>(
  Class: Class & CheckedDefaults<Class>,
  ...options: Options<Class>
): Driver<InstanceType<Class>>;
export function drive(
  Class: ElementClass,
  { props, tasks, streams, provide, timeout = 4000 }: DriveOptions<unknown> = {},
): Driver<Typed<unknown, object, Record<string, unknown>>> {
  if (!(Class?.prototype instanceof Element)) {
    throw new TypeError(`drive: ${show(Class)} is no Element. Give its class, or a component().`);
  }
  for (const mode of [tasks, streams]) {
    if (mode === undefined || mode === 'real' || mode === 'manual') continue;
    throw new TypeError(`drive: ${show(mode)} is no way to run orders. Give 'real' or 'manual'.`);
  }
  const clock = new Clock();
  const errors: unknown[] = [];
  const messages: unknown[] = [];
  const emitted: { name: string; value: unknown }[] = [];
  const notified: { topic: Topic<unknown>; value: unknown }[] = [];
  const orders: SeenOrder[] = [];

  function step(work?: () => void): void {
    work?.();
    flush();
    const found = errors.splice(0);
    if (found.length === 1) throw found[0];
    if (found.length) throw new AggregateError(found, found.map(String).join('\n'));
  }

  const runtime: Runtime = {
    timer: clock.timer,
    intercept(order, source, instance) {
      const manual =
        (order.type === 'perform' && tasks === 'manual') ||
        (order.type === 'stream' && streams === 'manual');
      const [seen, watched] = watchOrder(order, manual ? undefined : source, instance, step);
      orders.push(seen);
      return watched;
    },
    trace(type, instance, detail) {
      if (type === 'notify' && instance !== parent) notified.push(detail as never);
      if (instance.parent !== parent) return;
      if (type === 'update') messages.push(detail);
      if (type === 'emit') emitted.push(detail as never);
    },
  };

  const home = { inline: false, send() {}, onError: (error: unknown) => void errors.push(error) };
  const parent: Instance = new LiveInstance(
    { Class: Test, props: {}, handlers: [] },
    { ...home, parent: foreignScope.host, runtime },
  );
  const outside = (parent.construct().element as unknown as Test).orders;
  const root = new LiveInstance(
    { Class: Class as RuntimeClass, props: { ...(props as Props) }, handlers: [] },
    { ...home, parent },
  );
  try {
    provide?.(outside);
    step(() => root.construct());
  } catch (error) {
    // The test gets no driver to dispose of.
    parent.end();
    throw error;
  }
  const element = root.element as unknown as Element<unknown, object, Record<string, unknown>>;

  const running = (): SeenOrder[] =>
    orders.filter(({ type, status }) => type === 'perform' && status === 'running');
  const holds = (condition: () => unknown): Promise<boolean> =>
    poll(() => (step(), condition()), timeout);

  return {
    element,
    messages,
    emitted,
    notified,
    orders,
    send: (message) => step(() => element.send(message)),
    set: (changed) => step(() => element.set(changed)),
    notify: (topic, ...value) => step(() => outside.notify(topic, ...value)),
    advance: (ms) => clock.advance(ms, () => turn().then(() => step())),
    async settled() {
      if (await holds(() => tasks === 'manual' || !running().length)) return;
      const names = running().map(({ key }) => (key === undefined ? 'no key' : show(key)));
      throw new Error(
        `settled: tasks still run after ${timeout} ms (${names.join(', ')}). ` +
          "Give a longer timeout, or answer them by hand with tasks: 'manual'.",
      );
    },
    async until(condition) {
      if (await holds(condition)) return;
      throw new Error(
        `until: ${String(condition)} is still false after ${timeout} ms. ` +
          'If it waits for a timer, call advance(); otherwise give a longer timeout.',
      );
    },
    dispose: () => step(() => parent.end()),
  };
}
