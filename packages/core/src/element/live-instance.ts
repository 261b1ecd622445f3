import {
  actAs,
  asReader,
  asViewOf,
  attempt,
  checkReporter,
  enqueue,
  hold,
  MAX_DEPTH,
  schedule,
  tooDeep,
} from '@tansy/html/internal';
import {
  beginBirth,
  checkAlive,
  checkProps,
  checkUpdate,
  endBirth,
  expectRoute,
  hotHeld,
  noteUpdate,
} from '#dev/core';
import { offerInstance } from './claim.js';
import type { Behaviour, Home, Instance, OnError, Place, Runtime } from './instance.js';
import {
  defaultsOf,
  mapContent,
  type Props,
  type Recipe,
  sameParts,
  sameValues,
} from './recipe.js';
import { makeRuntime } from './runtime.js';

function report(error: unknown, name: string): void {
  const text = error instanceof Error ? error.message : String(error);
  checkReporter(error);
  reportError(new Error(`${name}: ${text}`, { cause: error }));
}

/** Runs an Element from its construction to its end, and gives it its props and messages. */
export class LiveInstance implements Instance {
  readonly name: string;
  readonly onError: OnError;
  readonly parent: LiveInstance | undefined;
  readonly runtime: Runtime;
  readonly #level: number;
  readonly children = new Set<Instance>();
  readonly mounts = new Set<Place>();
  readonly cleanups = new Set<() => void>();
  keyed: Map<unknown, () => void> | undefined;
  element!: Behaviour;
  props: Props = {};
  ended = false;
  skipsRender = false;
  epoch = 0;
  restyles = 0;
  readonly #end = (): void => this.end();
  readonly #toParent = (message: unknown): void => {
    if (message !== undefined) this.home.send(message);
  };

  constructor(
    public recipe: Recipe,
    readonly home: Home,
  ) {
    this.name = recipe.Class.name || 'Element';
    this.parent = home.parent instanceof LiveInstance ? home.parent : undefined;
    this.#level = this.parent ? this.parent.#level + 1 : 0;
    if (this.#level > MAX_DEPTH) throw tooDeep();
    this.onError = home.onError ?? this.parent?.onError ?? report;
    this.runtime = home.runtime ?? this.parent?.runtime ?? makeRuntime();
    this.#resolveProps({});
    checkProps(this);
  }

  construct(): Instance {
    const kept = hotHeld(this);
    if (kept) return kept;
    beginBirth(this, this.#end);
    hold(() => {
      if (!this.home.inline) this.parent?.cleanups.add(this.#end);
      this.parent?.children.add(this);
      this.runtime.trace?.('start', this);
      offerInstance(this);
      try {
        this.element = this.#apart(() => new this.recipe.Class() as Behaviour);
        endBirth(this);
      } catch (error) {
        this.end();
        throw error;
      } finally {
        offerInstance(undefined);
      }
      if (!this.home.inline && this.parent?.ended) this.end();
    });
    return this;
  }

  /** Runs its code as its own, and not as a piece of the parent's view that may have caused it. */
  #apart<T>(work: () => T): T {
    return actAs(this, () => asViewOf(undefined, () => asReader(undefined, work)));
  }

  #resolveProps(before: Props): void {
    const { Class, props: given } = this.recipe;
    const props: Record<string, unknown> = { ...defaultsOf(Class) };
    for (const name in given) {
      const value = given[name];
      if (value === undefined) continue;
      props[name] = Object.is(value, before[name])
        ? this.props[name]
        : mapContent(name, value, this.#toParent);
    }
    this.props = props;
  }

  receive(recipe: Recipe): void {
    const old = this.recipe;
    if (recipe === old || this.ended) return;
    this.recipe = recipe;
    if (!sameParts(old, recipe)) {
      this.restyles++;
      this.invalidate();
    }
    if (sameValues(old.props, recipe.props)) return;
    const previous = this.props;
    this.#resolveProps(old.props);
    checkProps(this);
    this.epoch++;
    this.invalidate();
    hold(() => attempt(this, () => this.#apart(() => this.element.propsChanged(previous))));
  }

  readonly toWriter = (message: unknown): void => {
    this.#toParent(this.recipe.late ? this.recipe.late(message) : message);
  };

  assign(name: string, value: unknown): void {
    const { props } = this.recipe;
    this.recipe = { ...this.recipe, props: { ...props, [name]: value } };
    this.#resolveProps(props);
  }

  send(message: unknown): void {
    checkAlive(this);
    enqueue(this, () => this.take(message));
  }

  take(message: unknown): void {
    const { mapper } = this.recipe;
    if (!mapper) return this.update(message);
    if (this.ended) return;
    attempt(this.home.parent, () => {
      const wrapped = mapper(message);
      expectRoute(this, wrapped);
      this.#toParent(wrapped);
    });
  }

  update(message: unknown): void {
    if (this.ended) return;
    this.skipsRender = false;
    const done = this.runtime.trace?.('update', this, message);
    const result = this.element.update(message);
    checkUpdate(this, result);
    noteUpdate(this);
    done?.();
    if (!this.skipsRender) this.invalidate();
  }

  notifyParent(type: string, value: unknown, part?: string): void {
    for (const handler of this.recipe.handlers) {
      if (handler.type !== type || handler.part !== part || this.home.parent.ended) continue;
      attempt(this.home.parent, () => this.#toParent(handler.run(value)));
    }
  }

  invalidate(): void {
    for (const mount of this.mounts) schedule(mount);
    if (!this.home.inline && !this.parent?.ended) this.parent?.invalidate();
  }

  fail(error: unknown): void {
    try {
      this.onError(error, this.name);
    } catch (thrown) {
      checkReporter(thrown);
      reportError(thrown);
    }
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    hold(() => {
      this.parent?.cleanups.delete(this.#end);
      this.parent?.children.delete(this);
      for (const mount of this.mounts) mount.vacate();
      for (const cleanup of [...this.cleanups].toReversed()) attempt(this, cleanup);
      this.cleanups.clear();
      this.runtime.trace?.('end', this);
    });
  }
}
