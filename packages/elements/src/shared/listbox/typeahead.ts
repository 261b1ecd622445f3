import { fold } from '../base/fold.js';

/** The pause, in milliseconds, after which a key starts a new search. */
const PAUSE = 1000;

/** What typeahead reads of a key event. */
export type TypedKey = Pick<KeyboardEvent, 'key' | 'timeStamp' | 'ctrlKey' | 'altKey' | 'metaKey'>;

/** Finds an item by the start of its label, as the user types. It needs no timer and no DOM. */
export class Typeahead {
  #keys: string[] = [];
  #last = -Infinity;

  /** Whether a key belongs to the search. Space does only while one is under way. */
  takes({ key, timeStamp, ctrlKey, altKey, metaKey }: TypedKey): boolean {
    // Control with Alt is how Windows reports AltGr.
    if (metaKey || (ctrlKey && !altKey) || !/^.$/u.test(key)) return false;
    return key !== ' ' || timeStamp - this.#last < PAUSE;
  }

  /**
   * Adds a key, and gives the index to go to from `current`, or -1. `labels` are folded, and
   * `undefined` for an item to pass over. One letter, repeated, cycles through those that start with it.
   */
  find(event: TypedKey, labels: readonly (string | undefined)[], current: number): number {
    if (event.timeStamp - this.#last >= PAUSE) this.#keys = [];
    this.#last = event.timeStamp;
    const key = fold(event.key);
    this.#keys.push(key);
    const cycles = this.#keys.every((each) => each === key);
    const text = cycles ? key : this.#keys.join('');
    const start = cycles ? current + 1 : Math.max(current, 0);
    for (let step = 0; step < labels.length; step++) {
      const index = (start + step) % labels.length;
      if (labels[index]?.startsWith(text)) return index;
    }
    return -1;
  }

  /** Ends the search. */
  reset(): void {
    this.#last = -Infinity;
  }
}
