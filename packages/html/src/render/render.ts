import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import type { Child } from '../builders/child.js';
import { show } from '../base/show.js';
import { flush, hold } from './commit.js';
import { PartSpot } from './part-spot.js';
import { toLit } from './region.js';
import { foreignScope, type Scope } from './scope.js';

/** Options of {@link render}. */
export interface RenderOptions<Msg> {
  /** Receives the messages that handlers return. */
  onMessage?: (message: Msg) => void;
}

interface Root extends Scope {
  part?: PartSpot;
  onMessage?: ((message: never) => void) | undefined;
  /** Collects errors while a call of `render` is under way. */
  errors?: unknown[] | undefined;
}

const roots = new WeakMap<ParentNode, Root>();

function makeRoot(): Root {
  const fail = (error: unknown): unknown =>
    root.errors?.push(error) ?? foreignScope.host.fail(error);
  const root: Root = {
    ...foreignScope,
    host: { ...foreignScope.host, fail },
    send: (message) => root.onMessage?.(message as never),
  };
  return root;
}

/**
 * Shows `child` at the end of `container`, or updates what an earlier call showed there.
 * `render(null, container)` removes it and releases all that it held. If a piece of `child` fails,
 * the rest is shown and the error is then thrown.
 */
export function render<Msg = unknown>(
  child: Child<Msg>,
  container: Element | DocumentFragment,
  options?: RenderOptions<Msg>,
): void {
  if (!container?.appendChild) {
    throw fault(
      `render: ${show(container)} is no container.`,
      advice('Give an element or a shadow root.'),
    );
  }
  const root = roots.get(container) ?? makeRoot();
  const errors: unknown[] = [];
  roots.set(container, root);
  root.onMessage = options?.onMessage;
  root.errors = errors;
  hold(() => {
    if (root.part?.last().parentNode === container) return root.part.patch(child);
    // Someone else emptied the container.
    root.part?.end();
    root.part = new PartSpot(root, 1, container.appendChild(document.createComment('')), toLit);
    root.part.patch(child);
  });
  flush();
  root.errors = undefined;
  if (errors.length)
    throw errors.length > 1 ? new AggregateError(errors, String(errors[0])) : errors[0];
}
