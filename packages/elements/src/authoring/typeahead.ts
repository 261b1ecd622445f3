import { fold } from '../shared/base/fold.js';
import * as inner from '../shared/listbox/typeahead.js';

/** Finds an item by the start of its label as the user types, whatever the case and the accents. */
export interface Typeahead {
  /** Whether a key belongs to the search. Space does only while one is under way. */
  takes(event: KeyboardEvent): boolean;
  /** Adds a key, and gives the index to go to from `current`, or -1. It passes over an `undefined` label. */
  find(event: KeyboardEvent, labels: readonly (string | undefined)[], current: number): number;
}

/** Makes a {@link Typeahead}. Keep it in a field. */
export function typeahead(): Typeahead {
  const search = new inner.Typeahead();
  return {
    takes: (event) => search.takes(event),
    find: (event, labels, current) =>
      search.find(
        event,
        labels.map((label) => label && fold(label)),
        current,
      ),
  };
}
