import { advice, fault, show } from '@tansy/html/internal';
import { atom } from '../atoms/atom.js';
import type { Atom } from '../atoms/types.js';
import { type Instance, instanceOf } from './instance.js';

type AnyOrders = { readonly send: (message: never) => void };

/** A value that an Element passes down to all the Elements inside it, however deep. */
export interface Context<Value> {
  /** Gives the Element that has these orders, and all inside it, a value. Call it again to change it. */
  provide(orders: AnyOrders, value: Value): void;
  /** The value of the nearest provider, or else the default. A view that reads it follows it. */
  get(orders: AnyOrders): Value;
}

/** Makes a context, with the value that it has where nothing provides one. */
export function context<Value>(fallback: Value): Context<Value> {
  // An Element that provides nothing has an empty slot, so that readers notice if it starts to.
  const slots = new WeakMap<Instance, Atom<[Value] | undefined>>();
  const slotOf = (instance: Instance): Atom<[Value] | undefined> => {
    if (!slots.has(instance)) slots.set(instance, atom<[Value] | undefined>(undefined));
    return slots.get(instance)!;
  };
  return {
    provide(orders, value) {
      slotOf(ownerOf(orders)).update((old) => (old && Object.is(old[0], value) ? old : [value]));
    },
    get(orders) {
      for (let at: Instance | undefined = ownerOf(orders); at; at = at.parent) {
        const provided = slotOf(at).get();
        if (provided) return provided[0];
      }
      return fallback;
    },
  };
}

function ownerOf(orders: AnyOrders): Instance {
  const instance = orders && instanceOf(orders);
  if (instance) return instance;
  throw fault(`A context got ${show(orders)}.`, advice("Give it the Element's this.orders."));
}
