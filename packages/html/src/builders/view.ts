import { region } from '../render/region.js';
import type { Siblings, Spot } from '../render/spot.js';
import { LazyMethods } from '../base/lazy-methods.js';
import { DIRECTIVE, type Mapper, WRAPS } from './spec.js';

/**
 * An immutable description of something to show. Its own members start with `$`, since every
 * plain name may be an attribute or a prop.
 */
export abstract class View extends LazyMethods {
  declare $key: unknown;

  static {
    // Assigning is faster than a class field, as long as it never reaches the proxy behind.
    for (const name of '$ $key $tag $classes $attributes $listeners $children $look $extras'.split(
      ' ',
    )) {
      Object.defineProperty(this.prototype, name, { writable: true });
    }
  }

  /** Makes its own kind of spot. Without one it goes in a lit-html part. */
  $insert(
    _siblings: Siblings,
    _parent: ParentNode,
    _before: Node | null,
    _depth: number,
  ): Spot | undefined {
    return undefined;
  }

  get [WRAPS](): unknown {
    return undefined;
  }

  abstract key(key: unknown): this;

  map(mapper: Mapper): View {
    return new Wrapped({ key: this.$key, child: this, mapper });
  }

  [DIRECTIVE](): unknown {
    return region(this);
  }

  // lit-html renders any iterable, which lets a View into a template by its public API alone.
  *[Symbol.iterator](): Iterator<unknown> {
    yield this[DIRECTIVE]();
  }
}

/** A View that keeps what it says in one record. */
export class RecordView<State extends { readonly key?: unknown }> extends View {
  declare readonly $: State;

  constructor(state: State) {
    super();
    this.$ = state;
    this.$key = state.key;
  }

  /** A copy with some of its state replaced. */
  $with(changes: Partial<State>): this {
    return new (this.constructor as new (state: State) => this)({ ...this.$, ...changes });
  }

  key(key: unknown): this {
    return this.$with({ key } as Partial<State>);
  }
}

/** Gives a key or a mapper to any child. */
export class Wrapped extends RecordView<{ key?: unknown; child: unknown; mapper?: Mapper }> {
  override get [WRAPS](): unknown {
    return this.$;
  }
}

/** The child, with its messages passed through `mapper`. */
export function mapChild(child: unknown, mapper: Mapper): unknown {
  if (child instanceof View) return child.map(mapper);
  return child && typeof child === 'object' ? new Wrapped({ child, mapper }) : child;
}
