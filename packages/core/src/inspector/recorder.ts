import { localAtoms } from '#dev/core';
import type { Instance, Runtime } from '../element/instance.js';
import { describe, describeFields, tame } from './describe.js';

/** An Element at one moment. Values are given as the bounded text that the panel shows. */
export interface InspectedElement {
  readonly id: number;
  readonly name: string;
  readonly use: 'root' | 'inline' | 'held' | 'routed';
  readonly props: Readonly<Record<string, string>>;
  readonly state: Readonly<Record<string, string>>;
  readonly children: readonly InspectedElement[];
}

/** A message, an emitted event, a value given to a topic, or a render that no message caused. */
export interface LogEntry {
  readonly type: 'message' | 'emit' | 'notify' | 'render';
  /** The Element's `id` in the tree, and its name. */
  readonly id: number;
  readonly name: string;
  readonly text: string;
  /** Missing for a message whose `update` threw. */
  updateMs?: number;
  /** The render that followed, with those of the children inside it. */
  renderMs?: number;
}

/** How an Element is used by its parent. */
export function useOf({ parent, home, recipe }: Instance): InspectedElement['use'] {
  return !parent ? 'root' : home.inline ? 'inline' : recipe.mapper ? 'routed' : 'held';
}

/** An Element's public fields, and the local atoms that hot reload knows of. */
export function stateOf(instance: Instance): Record<string, string> {
  return {
    ...describeFields(localAtoms(instance) ?? {}),
    ...describeFields(instance.element ?? {}, 'orders'),
  };
}

/** Listens to an app's runtime, and keeps the newest `limit` entries. */
export class Recorder {
  readonly log: LogEntry[] = [];
  onChange: (() => void) | undefined;
  readonly #ids = new WeakMap<Instance, number>();
  readonly #awaitingRender = new WeakMap<Instance, LogEntry>();
  #count = 0;
  #rendering = 0;

  constructor(
    readonly root: Instance,
    readonly limit: number,
  ) {}

  idOf(instance: Instance): number {
    if (!this.#ids.has(instance)) this.#ids.set(instance, ++this.#count);
    return this.#ids.get(instance)!;
  }

  tree(instance = this.root): InspectedElement {
    return {
      id: this.idOf(instance),
      name: instance.name,
      use: useOf(instance),
      props: describeFields(instance.props),
      state: stateOf(instance),
      children: [...instance.children].map((child) => this.tree(child)),
    };
  }

  #add(type: LogEntry['type'], instance: Instance, text: string): LogEntry {
    const entry = { type, id: this.idOf(instance), name: instance.name, text };
    if (this.log.push(entry) > this.limit) this.log.shift();
    return entry;
  }

  readonly trace: NonNullable<Runtime['trace']> = (type, instance, detail) => {
    this.onChange?.();
    if (type === 'start' || type === 'end') return undefined;
    if (type === 'emit' || type === 'notify') {
      const given = detail as { name?: string; topic?: { name: string }; value: unknown };
      const name = tame(String(given.name ?? given.topic?.name));
      this.#add(
        type,
        instance,
        given.value === undefined ? name : `${name} ${describe(given.value)}`,
      );
      return undefined;
    }
    if (type === 'update') {
      const entry = this.#add('message', instance, describe(detail));
      const began = performance.now();
      return () => {
        entry.updateMs = performance.now() - began;
        if (!instance.skipsRender) this.#awaitingRender.set(instance, entry);
      };
    }
    // A render inside another counts towards that one, or a long list would flood the log.
    const entry =
      this.#awaitingRender.get(instance) ??
      (this.#rendering ? undefined : this.#add('render', instance, ''));
    this.#awaitingRender.delete(instance);
    this.#rendering++;
    const began = performance.now();
    return () => {
      this.#rendering--;
      if (entry) entry.renderMs = performance.now() - began;
    };
  };
}
