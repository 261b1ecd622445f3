// A computed atom keeps its value from one pass to the next, but hydration works it out anew. So each
// read of one has to count as a read of the resources behind it.
import { type Maker, reader } from '@tansy/html/internal';
import { outside } from '../atoms/atom.js';
import { type Loader, loads } from '../atoms/loader.js';
import type { ReadonlyAtom } from '../atoms/types.js';

/** The resources and the other computed atoms that one read in its last run, in order. */
type Trail = Set<Loader | { trail: Trail }>;

/** What hears of the resources behind a computed atom. */
export interface HearsComputed {
  readComputed(loader: Loader): void;
}

let running: Trail | undefined;

/** If a computed atom is reading this, notes it for whoever reads that atom, and says so. */
export function noteInComputed(read: Loader | { trail: Trail }): boolean {
  return reader === outside && !!running?.add(read);
}

function retell(trail: Trail, seen: Set<unknown>): void {
  for (const each of trail) {
    if (seen.has(each)) continue;
    seen.add(each);
    if ('trail' in each) retell(each.trail, seen);
    else (loads() as Partial<HearsComputed> | undefined)?.readComputed?.(each);
  }
}

function traced<Value>(last: { trail: Trail }, read: () => Value): Value {
  const outer = running;
  running = last.trail = new Set();
  try {
    return read();
  } finally {
    running = outer;
  }
}

/** Makes a request's copy. That of a computed atom tells the request of its resources at every read. */
export function makeTraced<Copy>(make: Maker<Copy>): Copy {
  let last: { trail: Trail } | undefined;
  const copy = make((read) => {
    const own = (last = { trail: new Set() });
    return () => traced(own, read);
  });
  if (!last) return copy;
  const telling = (read: () => unknown) => (): unknown => {
    try {
      return read();
    } finally {
      if (!noteInComputed(last!) && last!.trail.size) retell(last!.trail, new Set());
    }
  };
  const { get, peek } = copy as ReadonlyAtom<unknown>;
  return { get: telling(get), peek: telling(peek) } as Copy;
}
