import type { Child } from '@tansy/html';
import {
  advice,
  DIRECTIVE,
  fault,
  type Mapper,
  type Message,
  type SENDS,
  type Sent,
} from '@tansy/html/internal';
import { watchInstanceof } from '#dev/core';
import type { PropsBuilder } from './builder-types.js';
import { claimInstance } from './claim.js';
import { mount } from './mount.js';
import { INSTANCE, type Instance } from './instance.js';
import { Orders } from '../orders/orders.js';
import { propsBuilder } from './props-builder.js';
import type { RuntimeClass } from './recipe.js';
import type {
  AnyProps,
  CheckedDefaults,
  ElementClass,
  MessageOf,
  RequiredProps,
  SomeProps,
  TYPES,
} from './types.js';

/**
 * A piece of the page with state of its own, which changes only by messages.
 *
 * A subclass keeps its state in fields, changes it in `update` and shows it in `view`. It may declare
 * `static props = { step: { default: 1 } }` and `static parts = defineParts(…)`.
 */
export abstract class Element<
  Msg = never,
  Props extends AnyProps = {},
  Events extends object = {},
> {
  declare readonly [TYPES]: { msg: Msg; props: Props; events: Events };
  // An Element keeps its messages to itself, so any view may hold it.
  declare readonly [SENDS]: { readonly type: never };
  /** @internal */
  readonly [INSTANCE]: Instance;
  /** What this Element can ask of the runtime. */
  readonly orders: Orders<Msg, Events>;

  static {
    watchInstanceof(this);
  }

  constructor() {
    const instance = claimInstance();
    if (!instance) {
      const { name } = new.target;
      throw fault(
        `${name} cannot be made with new.`,
        advice(`Use start(${name}, target), or ${name}.build() in a parent.`),
      );
    }
    this[INSTANCE] = instance;
    this.orders = new Orders(instance);
  }

  /** Starts a props builder, for an inline or a held child. */
  static build<Class extends ElementClass>(
    this: Class & CheckedDefaults<Class>,
  ): PropsBuilder<Class, never, RequiredProps<Class>>;
  /** Starts a props builder for a routed child: `mapper` wraps each of its messages for the parent. */
  static build<Class extends ElementClass, const Parent extends Message>(
    this: Class & CheckedDefaults<Class>,
    mapper: (message: MessageOf<InstanceType<Class>>) => Parent,
  ): PropsBuilder<Class, Sent<Parent>, RequiredProps<Class>, true>;
  static build(this: ElementClass, mapper?: unknown): unknown {
    return propsBuilder(this as RuntimeClass, mapper as Mapper | undefined);
  }

  /** The props that it was given, with their defaults. */
  get props(): Readonly<Props> {
    return this[INSTANCE].props as Props;
  }

  /** Answers a message by changing fields and giving orders. A render follows. */
  update(_message: Msg): void {}

  /** Describes what the Element shows. It should only read. */
  abstract view(): Child<Msg>;

  /** Runs when a prop has a new value, before the render that follows. */
  propsChanged(_previous: Readonly<Props>): void {}

  /** Changes some props of a held child, or of an app's root. */
  set(props: SomeProps<Props>): void {
    const instance = this[INSTANCE];
    instance.receive({ ...instance.recipe, props: { ...instance.recipe.props, ...props } });
  }

  /** Sends it a message. A routed child's goes through its mapper to its parent. */
  send(message: Msg): void {
    this[INSTANCE].send(message);
  }

  /** Ends it and its children: its view goes, and `onDispose` callbacks run. */
  dispose(): void {
    this[INSTANCE].end();
  }

  /** @internal */
  [DIRECTIVE](): unknown {
    return mount({ instance: this[INSTANCE] });
  }

  /** @internal lit-html renders any iterable, which lets an Element into a template. */
  *[Symbol.iterator](): Iterator<unknown> {
    yield this[DIRECTIVE]();
  }
}
