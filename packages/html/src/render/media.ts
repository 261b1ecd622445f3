import { type Readable, reader, type Reader } from './reader.js';

interface Watched extends Readable {
  readonly list: MediaQueryList;
  readonly readers: Set<Reader>;
  handleEvent(): void;
}

const watched = new Map<string, Watched>();

function watch(query: string): Watched {
  const entry: Watched = {
    list: matchMedia(query),
    readers: new Set(),
    handleEvent: () => entry.readers.forEach((each) => each.changed()),
    forget(done) {
      if (!entry.readers.delete(done) || entry.readers.size) return;
      entry.list.removeEventListener('change', entry);
      watched.delete(query);
    },
  };
  entry.list.addEventListener('change', entry);
  watched.set(query, entry);
  return entry;
}

/** Whether a media query matches. A view, an effect or a computed atom that asks runs again when the answer changes. */
export function matches(query: string): boolean {
  if (!globalThis.matchMedia) return false;
  if (!reader) return matchMedia(query).matches;
  const entry = watched.get(query) ?? watch(query);
  entry.readers.add(reader);
  (reader.reads ??= new Set()).add(entry);
  return entry.list.matches;
}

/** Has every reader ask again, as the breakpoints behind its query have moved. */
export function forgetQueries(): void {
  for (const entry of Array.from(watched.values())) entry.handleEvent();
}
