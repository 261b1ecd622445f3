import { firstRender } from '@tansy/html/internal';

let count = 0;

/** An id for joining a control to its label or description. A server and its browser agree on it. */
export function uniqueId(): string {
  return firstRender?.nextId() ?? `tansy-id-${++count}`;
}
