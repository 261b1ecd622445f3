import type { Child } from '@tansy/html';
import { advice, fault, show } from '@tansy/html/internal';
import { forProps, noteSetUp } from '#dev/core';
import { atom, batch } from '../atoms/atom.js';
import type { Atom } from '../atoms/types.js';
import { Element } from './element.js';
import type { Orders } from '../orders/orders.js';
import type { AnyProps } from './types.js';

/** A component has no `update`, so its message is the change itself: a function to run. */
export type Action = () => unknown;

/** The orders of a component, which may emit `Events`. */
export type ComponentOrders<Events = {}> = Orders<Action, Events>;

/** The Element class that {@link component} makes. */
export type Component<Props extends AnyProps = {}, Events extends object = {}> = Pick<
  typeof Element,
  'build'
> &
  (new () => Element<Action, Props, Events>);

type Values = Record<PropertyKey, unknown>;

/**
 * An Element written as a function, which runs once and returns the view. Local state is a local atom.
 * `props` is always current, and an effect or a computed atom that reads a prop follows it.
 */
export function component<Props extends AnyProps = {}, Events extends object = {}>(
  setUp: (
    props: Readonly<Props>,
    orders: ComponentOrders<Events>,
  ) => (props: Readonly<Props>) => Child<Action>,
): Component<Props, Events> {
  class Made extends Element<Action, Props, Events> {
    // An atom for each prop, so that new children do not restart an effect that reads an id.
    readonly #atoms = new Map<PropertyKey, Atom<unknown>>();
    readonly #view = setUp(this.#liveProps(), this.orders);

    #liveProps(): Props {
      const now = (): Values => this.props as Values;
      return new Proxy({} as Props, {
        get: (_, name) => {
          if (!this.#atoms.has(name)) this.#atoms.set(name, forProps(atom)(now()[name]));
          return this.#atoms.get(name)!.get();
        },
        has: (_, name) => name in now(),
        ownKeys: () => Reflect.ownKeys(now()),
        getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(now(), name),
      });
    }

    override propsChanged(): void {
      batch(() => this.#atoms.forEach((each, name) => each.set((this.props as Values)[name])));
    }

    override update(action: Action): void {
      if (typeof action !== 'function') {
        throw fault(
          `A component got the message ${show(action)}, but has no update() to take it.`,
          advice('Have the handler set an atom and return nothing, or return a function.'),
        );
      }
      action();
    }

    view(): Child<Action> {
      if (typeof this.#view === 'function') return this.#view(this.props);
      throw fault(
        `A component returned ${show(this.#view)}, not its view.`,
        advice('Write return () => html.div()….'),
      );
    }
  }
  noteSetUp(Made, setUp);
  return Object.defineProperty(Made, 'name', { value: setUp.name || 'Component' });
}
