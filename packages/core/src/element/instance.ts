import {
  actAs,
  asReader,
  asViewOf,
  attempt,
  checkReporter,
  enqueue,
  hold,
  type Host,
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
import type { Mount } from './mount.js';
import {
  defaultsOf,
  mapContent,
  type Props,
  type Recipe,
  sameParts,
  sameValues,
} from './recipe.js';
import { makeRuntime, type Runtime } from './runtime.js';

/** The key under which an Element and its orders keep their Instance. */
export const INSTANCE: unique symbol = Symbol();

/** Receives an error, with the name of the Element that it came from. */
export type OnError = (error: unknown, elementName: string) => void;

/** What the runtime calls on an Element. */
interface Behaviour {
  update(message: unknown): unknown;
  view(): unknown;
  propsChanged(previous: Props): void;
}

/** Where an Element lives. */
export interface Home {
  /** The Element that holds it, or in whose view it stands. */
  readonly parent: Host;
  readonly inline: boolean;
  /** Takes the messages that it has for its parent. */
  readonly send: (message: unknown) => void;
  readonly onError?: OnError | undefined;
  readonly runtime?: Runtime;
}

/** The Instance behind an Element or its orders. */
export function instanceOf(owner: object): Instance {
  return (owner as { [INSTANCE]: Instance })[INSTANCE];
}

/** Has an Element render again, for a cause that is no message. */
export function invalidate(element: object): void {
  instanceOf(element).invalidate();
}

function report(error: unknown, name: string): void {
  const text = error instanceof Error ? error.message : String(error);
  checkReporter(error);
  reportError(new Error(`${name}: ${text}`, { cause: error }));
}

/** The running side of an Element, kept apart so that subclasses share few names with it. */
export class Instance implements Host {
  readonly name: string;
  readonly onError: OnError;
  readonly parent: Instance | undefined;
  readonly runtime: Runtime;
  readonly #level: number;
  /** The Elements that it holds or shows, oldest first. */
  readonly children = new Set<Instance>();
  /** The places where it is shown. */
  readonly mounts = new Set<Mount>();
  /** What runs when it ends, the endings of its held children included. */
  readonly cleanups = new Set<() => void>();
  /** What stops each running order that has a key. */
  keyed: Map<unknown, () => void> | undefined;
  element!: Behaviour;
  /** The given props with their defaults. */
  props: Props = {};
  ended = false;
  skipsRender = false;
  /** Counts the times that the given props have applied again. */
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
    this.parent = home.parent instanceof Instance ? home.parent : undefined;
    this.#level = this.parent ? this.parent.#level + 1 : 0;
    if (this.#level > MAX_DEPTH) throw tooDeep();
    this.onError = home.onError ?? this.parent?.onError ?? report;
    this.runtime = home.runtime ?? this.parent?.runtime ?? makeRuntime();
    this.#resolveProps({});
    checkProps(this);
  }

  /** Runs the Element's constructor. If that throws, what it had started is stopped. */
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

  /** Takes a new recipe, and renders again only if that could show. */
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

  /** Passes a message from content on to the parent, which wrote it. */
  readonly toWriter = (message: unknown): void => {
    this.#toParent(this.recipe.late ? this.recipe.late(message) : message);
  };

  /** Changes a prop as the Element's own doing, so `propsChanged` does not run. */
  assign(name: string, value: unknown): void {
    const { props } = this.recipe;
    this.recipe = { ...this.recipe, props: { ...props, [name]: value } };
    this.#resolveProps(props);
  }

  /** Gives the Element a message in its turn; a routed child's goes to its parent instead. */
  send(message: unknown): void {
    checkAlive(this);
    enqueue(this, () => this.take(message));
  }

  /** Like `send`, for a message whose turn has come. */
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

  /** Runs `update` at once. If it throws, the view stays as it is. */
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

  /** Calls the parent's handlers for an event, of the Element or of one of its parts. */
  notifyParent(type: string, value: unknown, part?: string): void {
    for (const handler of this.recipe.handlers) {
      if (handler.type !== type || handler.part !== part || this.home.parent.ended) continue;
      attempt(this.home.parent, () => this.#toParent(handler.run(value)));
    }
  }

  /** Renders it in the next commit, with the Elements that hold it, whose views may read it. */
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

  /** Stops all that the Element started, children first. */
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
