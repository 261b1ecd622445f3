import { noChange, nothing, render, type RenderOptions, type RootPart } from 'lit-html';
import { isDirectiveResult, isTemplateResult } from 'lit-html/directive-helpers.js';
import { DIRECTIVE, type Mapper, Wrapped } from '../builders/view.js';
import { show } from '../dev/warn.js';
import { type Region, region } from './region.js';
import { type Host, MAX_DEPTH, type Scope, tooDeep } from './scope.js';
import type { Spot } from './spot.js';
import { isText } from './text-spot.js';

/** The options of a lit-html root of ours, by which a directive inside finds its scope. */
export interface PartOptions extends RenderOptions {
  readonly $part?: PartSpot;
}

/** A position whose content comes and goes: a lit-html root that ends at a comment. */
export class PartSpot implements Spot, Scope {
  key: unknown;
  readonly host: Host;
  readonly litHost: object | undefined;
  root: RootPart | undefined;
  /** The regions rendered in this root. lit-html never tells them for sure that they have left. */
  regions: Set<Region> | undefined;
  #mapper: Mapper | undefined;
  #ended = false;

  /** Makes a part that shows `value`, before `before`. */
  static insert(
    scope: Scope,
    depth: number,
    value: unknown,
    parent: ParentNode,
    before: Node | null,
  ): PartSpot {
    const part = new PartSpot(
      scope,
      depth,
      parent.insertBefore(document.createComment(''), before),
    );
    part.patch(value);
    return part;
  }

  constructor(
    readonly outer: Scope,
    readonly depth: number,
    readonly renderBefore: Comment,
  ) {
    this.host = outer.host;
    this.litHost = outer.litHost;
  }

  get isConnected(): boolean {
    return !this.#ended && this.outer.isConnected;
  }

  send(message: unknown): void {
    if (this.#mapper) message = this.#mapper(message);
    if (message !== undefined) this.outer.send(message);
  }

  first(): ChildNode {
    return (this.root?.startNode ?? this.renderBefore) as ChildNode;
  }

  last(): ChildNode {
    return this.renderBefore;
  }

  fits(): boolean {
    return true;
  }

  patch(value: unknown): void {
    const wrapped = value instanceof Wrapped ? value.$ : undefined;
    this.#mapper = wrapped?.mapper;
    const parent = this.renderBefore.parentNode as HTMLElement | null;
    try {
      const content = toLit(wrapped ? wrapped.child : value);
      if (this.depth > MAX_DEPTH && content !== nothing && !isText(value)) throw tooDeep();
      if (parent && (this.root || content !== nothing)) {
        this.root = render(content, parent, this.root?.options ?? this.#options());
      }
    } catch (error) {
      this.host.fail(error);
    }
    if (this.#ended) {
      this.#ended = false;
      this.connect(this.isConnected);
    }
  }

  #options(): PartOptions {
    const { renderBefore, isConnected, litHost: host } = this;
    return { renderBefore, isConnected, host: host!, $part: this };
  }

  connect(isConnected: boolean): void {
    this.root?.setConnected(isConnected && !this.#ended);
  }

  end(): void {
    this.#ended = true;
    if (this.regions) for (const inside of this.regions) inside.end();
    this.connect(false);
  }
}

function toLit(value: unknown): unknown {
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
  throw new TypeError(
    `Cannot render ${show(value)}. A child is text, a number, a builder, an Element, ` +
      'an object with view(), a lit-html template, or a list of these.',
  );
}
