import { afterCommit, foreignScope, warn } from '@tansy/html/internal';
import type { Instance } from '../element/instance.js';
import { suspectAtoms } from './atoms.js';
import { captures, sourceOf } from './source.js';

// A parent that has code to route may hold some messages back on purpose.
const PATIENCE = 10;

const updates = /* @__PURE__ */ new WeakMap<Instance, number>();
const unrouted = /* @__PURE__ */ new WeakMap<Instance, number>();

/** How many times its `update` has run. */
export function updatesOf(instance: Instance): number {
  return updates.get(instance) ?? 0;
}

/** Its `update` has run. */
export function noteUpdate(instance: Instance): void {
  updates.set(instance, updatesOf(instance) + 1);
  suspectAtoms();
}

/** Whether its parent's code has a call of `route` that could be for this child. */
function mayBeRouted({ element, parent }: Instance): boolean {
  const fields = parent!.element as unknown as Record<string, unknown>;
  const targets = captures(sourceOf(parent!.recipe.Class), /\broute\w*\(\s*([^,)]*)/g);
  return targets.some((target) => {
    const other = Object.getOwnPropertyDescriptor(fields, target.replace(/^this\./, ''))?.value;
    return other === element || ![...parent!.children].some((child) => child.element === other);
  });
}

/** Warns if a routed child's messages, of which `wrapped` is one, never come back to it. */
export function expectRoute(child: Instance, wrapped: unknown): void {
  if (wrapped === undefined || updatesOf(child)) return;
  const count = (unrouted.get(child) ?? 0) + 1;
  unrouted.set(child, count);
  afterCommit(foreignScope.host, () => {
    const { name, parent, ended } = child;
    if (!parent || ended || updatesOf(child) || !hasUpdate(child)) return;
    if (count < PATIENCE && mayBeRouted(child)) return;
    warn(
      `${parent.name} gets the messages of its routed ${name} and never routes them, so ${name} ` +
        `does not update. Call this.orders.route(child, message) in ${parent.name}'s update, or ` +
        'leave the mapper out of build().',
    );
  });
}

/** Whether it, or a class below `Element`, has an `update`. */
function hasUpdate({ element }: Instance): boolean {
  let found = 0;
  for (let owner: unknown = element; owner; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, 'update')) found++;
  }
  return found > 1;
}
