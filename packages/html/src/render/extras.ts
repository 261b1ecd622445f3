import { type AnyRef, diff, type Extras, mirrors } from '../builders/spec.js';
import { afterCommit, attempt, hold } from './commit.js';
import { Control } from './control.js';
import type { ElementSpot } from './spot.js';

const NONE: Extras = {};
const mounted = new WeakMap<Element, ExtrasState>();

/**
 * Tells the elements in `root` that it has left the page, or is back, where no render moved it: their
 * `onMount` clean-ups run, or their callbacks run again. They keep all else.
 */
export function setMounted(root: ParentNode, isMounted: boolean): void {
  hold(() =>
    root.querySelectorAll('*').forEach((node) => mounted.get(node)?.setMounted(isMounted)),
  );
}

/** What one element holds beyond its attributes: properties, refs and callbacks. */
export class ExtrasState {
  control: Control | undefined;
  readonly #spot: ElementSpot;
  #extras = NONE;
  #isMounted = true;
  #originals: Map<string, unknown> | undefined;
  /** Defined from the first `onMount` until the element leaves. */
  #cleanups: unknown[] | undefined;

  constructor(spot: ElementSpot) {
    this.#spot = spot;
  }

  patch(extras = NONE): void {
    const old = this.#extras;
    const { node, scope } = this.#spot;
    this.#extras = extras;
    diff(this, old.props, extras.props, ExtrasState.#writeProp);
    if (extras.controlled ?? extras.bound) this.control ??= new Control(this.#spot);
    this.control?.give(extras.controlled, extras.bound);
    this.#swapRefs(old.refs, extras.refs);

    this.setMounted(this.#isMounted);
    for (const callback of extras.onRender ?? []) {
      afterCommit(scope.host, () => this.#extras === extras && callback(node));
    }
  }

  setMounted(isMounted: boolean): void {
    const { node, scope } = this.#spot;
    const { onMount } = this.#extras;
    this.#isMounted = isMounted;
    if (!onMount || !isMounted) return this.#unmount();
    if (this.#cleanups) return;
    const cleanups: unknown[] = (this.#cleanups = []);
    mounted.set(node, this);
    for (const callback of onMount) {
      afterCommit(scope.host, () => this.#cleanups === cleanups && cleanups.push(callback(node)));
    }
  }

  /** A property that is no longer given gets back the value that the element came with. */
  static #writeProp(this: void, state: ExtrasState, name: string, value: unknown): void {
    const target = state.#spot.node as unknown as Record<string, unknown>;
    const originals = (state.#originals ??= new Map());
    attempt(state.#spot.scope.host, () => {
      // `selected`, and in Safari `muted`, already follow the attribute that came with them.
      if (!originals.has(name))
        originals.set(name, !mirrors(state.#spot.tag, name) && target[name]);
      target[name] = value === undefined ? originals.get(name) : value;
    });
  }

  #swapRefs(old: readonly AnyRef[] | undefined, refs: readonly AnyRef[] | undefined): void {
    if (old === refs) return;
    const { node, scope } = this.#spot;
    attempt(scope.host, () => {
      for (const ref of old ?? []) {
        if (refs?.includes(ref)) continue;
        if (typeof ref === 'function') ref(undefined);
        else if (ref.current === node) ref.current = undefined;
      }
      for (const ref of refs ?? []) {
        if (typeof ref !== 'function') ref.current = node;
        else if (!old?.includes(ref)) ref(node);
      }
    });
  }

  #unmount(): void {
    const cleanups = this.#cleanups;
    this.#cleanups = undefined;
    for (const cleanup of cleanups ?? []) {
      if (typeof cleanup === 'function') attempt(this.#spot.scope.host, cleanup as () => void);
    }
  }

  end(): void {
    this.control?.end();
    this.#unmount();
    this.#swapRefs(this.#extras.refs, undefined);
    this.#extras = { props: this.#extras.props };
  }
}
