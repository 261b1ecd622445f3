import { type ChildPart, noChange, nothing } from 'lit-html';
import { AsyncDirective, directive } from 'lit-html/async-directive.js';
import { isDirectiveResult, isTemplateResult } from 'lit-html/directive-helpers.js';
import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import { DIRECTIVE } from '../builders/spec.js';
import { afterCommit, hold } from './commit.js';
import { type PartOptions, PartSpot } from './part-spot.js';
import { foreignScope, type Host, type Scope } from './scope.js';
import { patchSiblings } from './siblings.js';
import type { Mold, Siblings, Spot, SpotScope } from './spot.js';
import { isText } from './text-spot.js';

/** Children that bring the code to clone them. */
interface Rows extends ReadonlyArray<unknown> {
  readonly $mold?: (count: number) => Mold | undefined;
}

/** The lit-html directive that keeps a skeleton, or a list of them, between its part's markers. */
export class Region extends AsyncDirective implements Siblings, SpotScope {
  spots: Spot[] = [];
  mold: Mold | undefined;
  outer: Scope = foreignScope;
  host: Host = foreignScope.host;
  litHost: object | undefined;
  depth = 0;
  #part!: ChildPart;
  #fragment: DocumentFragment | undefined;
  #value: unknown;
  #ended = true;

  get scope(): SpotScope {
    return this;
  }

  partAt(end: Comment, depth: number): Spot {
    return new PartSpot(this, depth, end, toLit);
  }

  send(message: unknown): void {
    this.outer.send(message);
  }

  parent(): ParentNode {
    return this.#fragment ?? this.#part.startNode!.parentNode!;
  }

  opening(): Node | null {
    return this.#fragment ? null : this.#part.startNode;
  }

  closing(): Node | null {
    return this.#fragment ? null : this.#part.endNode;
  }

  render(_value: unknown): unknown {
    return noChange;
  }

  override update(part: ChildPart, [value]: [unknown]): unknown {
    // Handing lit-html a node, once, makes it clear our content when another value follows.
    const fragment = this.#part ? undefined : document.createDocumentFragment();
    if (fragment) {
      this.#part = part;
      this.outer = (part.options as PartOptions | undefined)?.$part ?? foreignScope;
      this.litHost = part.options?.host;
      this.host = this.outer.host;
      this.depth = this.outer.depth + 1;
    }
    this.#fragment = fragment;
    // Kept to come back from an end. A part of ours gives its value again by itself.
    if (!this.#fillsPart()) this.#value = value;
    try {
      this.#refresh(value);
    } finally {
      this.#fragment = undefined;
    }
    return fragment ?? noChange;
  }

  #refresh(value: unknown): void {
    if (this.#ended && this.outer instanceof PartSpot) (this.outer.regions ??= new Set()).add(this);
    this.#ended = false;
    hold(() => this.show(value));
    if (!this.isConnected) this.#endIfGone();
  }

  /** Shows a child, or a list of children. */
  show(value: unknown): void {
    const values: Rows = Array.isArray(value) ? value : [value];
    this.mold ??= values.$mold?.(values.length);
    patchSiblings(this, values);
  }

  /** The region has left for good, as far as anyone can tell. */
  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    if (this.outer instanceof PartSpot) this.outer.regions?.delete(this);
    for (const spot of this.spots) spot.end();
    this.mold = void this.mold?.end();
  }

  protected override disconnected(): void {
    if (this.#ended) return;
    if (this.#fillsPart() && this.outer.isConnected) return this.end();
    for (const spot of this.spots) spot.connect(false);
    this.#endIfGone();
  }

  protected override reconnected(): void {
    if (!this.#ended) for (const spot of this.spots) spot.connect(true);
    else if (!this.#fillsPart()) this.#refresh(this.#value);
  }

  /** Whether it is the whole content of a part of ours, with no template or directive between. */
  #fillsPart(): boolean {
    return this.outer instanceof PartSpot && this.outer.renderBefore === this.#part.endNode;
  }

  /** A move reconnects before the commit ends, and `cache()` parks its content in a fragment. */
  #endIfGone(): void {
    afterCommit(this.host, () => {
      const root = this.#part.startNode!.getRootNode();
      const parked = root instanceof DocumentFragment && !(root instanceof ShadowRoot);
      // A parked region ends with its part, so it must have one of ours.
      if (!this.isConnected && !(parked && this.outer instanceof PartSpot)) this.end();
    });
  }
}

/** The directive result that shows a child, or a list of children. */
export const region: (value: unknown) => unknown = /* @__PURE__ */ directive(Region);

/** A child as lit-html can show it. Whatever is no template, node or directive goes in a region. */
export function toLit(value: unknown): unknown {
  if (value == null || typeof value === 'boolean' || value === nothing) return nothing;
  if (isText(value) || Array.isArray(value)) return region(value);
  if (typeof value === 'object') {
    if (DIRECTIVE in value) return (value[DIRECTIVE] as () => unknown)();
    if ('view' in value && typeof value.view === 'function') return toLit(value.view());
    if (value instanceof Node || isTemplateResult(value)) return value;
    if (Symbol.iterator in value) return region([...(value as Iterable<unknown>)]);
    if (isDirectiveResult(value)) return value;
  }
  if (value === noChange) return value;
  throw cannotRender(value);
}

/** The error for a value that is no child. */
export function cannotRender(value: unknown): Error {
  return fault(
    `Cannot render ${show(value)}.`,
    advice(
      'A child is text, a number, a builder, an Element, an object with view(), a lit-html template, or a list of these.',
    ),
  );
}
