import { nothing, render, type RenderOptions, type RootPart } from 'lit-html';
import { DIRECTIVE, type Mapper, WRAPS } from '../builders/spec.js';
import { type Host, MAX_DEPTH, type Scope, tooDeep } from './scope.js';
import type { Spot } from './spot.js';
import { isText } from './text-spot.js';

/** The options of a lit-html root of ours, by which a directive inside finds its scope. */
export interface PartOptions extends RenderOptions {
  readonly $part?: PartSpot;
}

interface Wrapper {
  readonly [WRAPS]?: { readonly child: unknown; readonly mapper?: Mapper };
}

/** Of the children that give a directive, only an Element is no View, and so has no key. */
function isElement(value: unknown): boolean {
  return typeof value === 'object' && !!value && !('$key' in value) && DIRECTIVE in value;
}

/** A position whose content comes and goes: a lit-html root that ends at a comment. */
export class PartSpot implements Spot, Scope {
  key: unknown;
  readonly host: Host;
  readonly litHost: object | undefined;
  root: RootPart | undefined;
  /** The regions rendered in this root. lit-html never tells them for sure that they have left. */
  regions: Set<{ end(): void }> | undefined;
  #mapper: Mapper | undefined;
  #held: unknown;
  #ended = false;

  constructor(
    readonly outer: Scope,
    readonly depth: number,
    readonly renderBefore: Comment,
    /** Turns a child into what lit-html can show. */
    public toLit: (child: unknown) => unknown,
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
    // A held Element renders by itself, so a parent with thousands need not visit their places.
    if (value === this.#held && value) return;
    this.#held = undefined;
    const wrapped = (value as Wrapper | undefined)?.[WRAPS];
    this.#mapper = wrapped?.mapper;
    const parent = this.renderBefore.parentNode as HTMLElement | null;
    try {
      const content = this.toLit(wrapped ? wrapped.child : value);
      if (this.depth > MAX_DEPTH && content !== nothing && !isText(value)) throw tooDeep();
      if (parent && (this.root || content !== nothing)) {
        this.root = render(content, parent, this.root?.options ?? this.#options());
        if (isElement(value)) this.#held = value;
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
    this.#held = undefined;
    if (this.regions) for (const inside of this.regions) inside.end();
    this.connect(false);
  }
}
