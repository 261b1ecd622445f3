import { server } from '@tansy/html/internal';
import { beginWork } from '../orders/pending.js';
import { type Resource, setResource } from './resource.js';
import type { ResourceState } from './types.js';

interface Change<Value> {
  readonly apply: (value: Value) => Value;
}

/** The changes to one resource, from when the first is made until the last is saved. */
interface Run<Value> {
  readonly base: Value;
  /** In order, and without those that failed. */
  readonly changes: Set<Change<Value>>;
  /** The state that was last written. Any other has come from a load, or from `setResource`. */
  shown?: ResourceState<Value>;
  saving: number;
  /** Whether a load has met the changes, so that its answer may or may not have them. */
  isStale: boolean;
}

const allRuns = /* @__PURE__ */ new WeakMap<object, Run<never>>();

function show<Value>(data: Resource<Value>, run: Run<Value>): void {
  setResource(
    data,
    [...run.changes].reduce((value, { apply }) => apply(value), run.base),
  );
  run.shown = data.peek();
}

/**
 * Shows a change to a resource at once, while `save` sends it. If that fails, this change alone is taken
 * back, and the promise rejects. `change` must be pure, since it runs again when another is taken back.
 */
export async function optimistic<Value, Result>(
  data: Resource<Value>,
  change: (value: Value) => Value,
  save: () => PromiseLike<Result>,
): Promise<Result> {
  const runs = server?.copyOf<typeof allRuns>(allRuns, () => new WeakMap()) ?? allRuns;
  const state = data.peek();
  const old = runs.get(data) as Run<Value> | undefined;
  const run: Run<Value> =
    old?.shown === state
      ? old
      : { base: state.value!, changes: new Set(), saving: 0, isStale: state.status === 'loading' };
  const own = { apply: change };
  // With nothing loaded there is nothing to change, and the load after the save brings it.
  if (state.value !== undefined || state.status === 'loaded') {
    setResource(data, change(state.value as Value));
    run.changes.add(own);
    run.shown = data.peek();
  }
  runs.set(data, run as unknown as Run<never>);
  run.saving++;
  const endWork = beginWork('an optimistic change');
  try {
    return await save();
  } catch (error) {
    if (run.changes.delete(own) && data.peek() === run.shown) show(data, run);
    throw error;
  } finally {
    const current = runs.get(data) as Run<Value> | undefined;
    const isLast = --run.saving === 0;
    // Later changes are laid over this run's, so they load when they are done.
    if (current && current !== run) current.isStale = true;
    else if (isLast) {
      runs.delete(data);
      const now = data.peek();
      if (now.status !== 'idle' && (run.isStale || now !== run.shown)) data.load();
    }
    endWork();
  }
}
