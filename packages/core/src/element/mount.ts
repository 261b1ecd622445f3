import {
  advice,
  asReader,
  asViewOf,
  attempt,
  fault,
  type Reader,
  Region,
  schedule,
  stopReading,
  unschedule,
} from '@tansy/html/internal';
import { directive } from 'lit-html/directive.js';
import { checkPlacedOnce, hotInline, unwatchView, watchView } from '#dev/core';
import type { Instance, Place } from './instance.js';
import { LiveInstance } from './live-instance.js';
import type { Recipe } from './recipe.js';

/** An Element that exists already, and the view of it to show if not its own. */
export interface Placement {
  readonly key?: unknown;
  readonly instance: Instance;
  readonly view?: (element: never) => unknown;
}

/** The error for a routed child that stands in a view. */
export function unroutable({ Class }: Recipe): Error {
  return fault(
    `${Class.name}.build(mapper) was placed in a view, where nothing can route to it.`,
    advice('Keep it in a field with .init(this.orders), or leave the mapper out.'),
  );
}

/** The directive that shows an Element in one place, and renders it again on its own. */
class Mount extends Region implements Place, Reader {
  reads: Reader['reads'];
  #instance: Instance | undefined;
  #view: Placement['view'];
  /** Whether this place made the Element, and so ends it. */
  #owns = false;

  override send(message: unknown): void {
    if (!this.host.ended) this.#instance?.send(message);
  }

  override show(placed: Recipe | Placement): void {
    const changed = 'instance' in placed ? this.#place(placed) : this.#build(placed);
    if (unschedule(this) || changed) this.run();
  }

  #place({ instance, view }: Placement): boolean {
    const changed = instance !== this.#instance || view !== this.#view;
    if (instance !== this.#instance) this.#attach(instance, false);
    this.#view = view;
    if (changed) checkPlacedOnce(instance, this, view);
    return changed;
  }

  #build(recipe: Recipe): boolean {
    const old = this.#instance;
    if (recipe.mapper) throw unroutable(recipe);
    if (this.#owns && old && hotInline(old, recipe)) return false;
    if (this.#owns && old?.recipe.Class === recipe.Class && Object.is(old.recipe.key, recipe.key)) {
      old.receive(recipe);
      return false;
    }
    const { outer } = this;
    const send = (message: unknown): void => outer.send(message);
    const instance = new LiveInstance(recipe, { parent: outer.host, inline: true, send });
    this.#attach(instance, true);
    this.#view = undefined;
    try {
      instance.construct();
      recipe.made?.(instance.element);
    } catch (error) {
      this.#detach();
      instance.fail(error);
    }
    return true;
  }

  /** Another Element starts with DOM of its own, not with the focus and drafts of the last. */
  #attach(instance: Instance, owns: boolean): void {
    super.show([]);
    this.#detach();
    this.host = this.#instance = instance;
    this.#owns = owns;
    instance.mounts.add(this);
  }

  #detach(): void {
    const instance = this.#instance;
    this.#instance = undefined;
    unschedule(this);
    stopReading(this);
    instance?.mounts.delete(this);
    if (this.#owns) instance?.end();
  }

  run(): void {
    const instance = this.#instance;
    if (!instance || instance.ended) return super.show([]);
    if (instance.runtime.waits?.(this, instance)) return;
    instance.epoch++;
    const { element } = instance;
    const render = (): void =>
      super.show(this.#view ? this.#view(element as never) : element.view());
    const done = instance.runtime.trace?.('render', instance);
    watchView(instance);
    attempt(instance, () => asViewOf(instance, () => asReader(this, render)));
    unwatchView(instance);
    done?.();
  }

  changed(): void {
    schedule(this);
  }

  vacate(): void {
    for (const spot of this.spots) spot.end();
    stopReading(this);
    schedule(this);
  }

  override end(): void {
    super.end();
    this.#detach();
  }
}

/** The directive result that shows an Element. */
export const mount: (placed: Recipe | Placement) => unknown = /* @__PURE__ */ directive(Mount);
