import type { Sink } from './source.js';

/** The key under which a topic keeps its subscribers. */
export const SINKS: unique symbol = Symbol();

/** A channel for values of one type, between Elements that do not know each other. */
export interface Topic<Value> {
  /** What tests and the inspector call it. */
  readonly name: string;
  readonly [SINKS]: Set<Sink<Value>>;
}

/** Makes a topic for `orders.notify` and `orders.subscribe`. It reaches every app on the page. */
export function topic<Value = void>(name = 'topic'): Topic<Value> {
  return { name, [SINKS]: new Set() };
}
