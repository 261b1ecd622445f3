import { type Entry, newEntry, writeEntry } from './entries.js';

// Browsers refuse a page that writes its history too often: Safari past 100 times in ten seconds.
const BURST = 40;
const PAUSE = 250;

interface Write {
  readonly how: 'push' | 'replace';
  readonly entry: Entry;
  readonly href: string;
}

/** Writes to the history: at once if the browser allows, and otherwise the last address, later. */
export class Writer {
  /** At most a replacement of the browser's entry, and then a new entry. */
  #waiting: Write[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #paused = false;
  #allowance = BURST;
  #counted = 0;
  readonly #written: (entry: Entry) => void;

  constructor(written: (entry: Entry) => void) {
    this.#written = written;
  }

  /** The address, as it will be once all is written. */
  get address(): URL {
    return new URL((!this.#paused && this.#waiting.at(-1)?.href) || location.href);
  }

  /** Gives the mark of the new entry. `index` is the place of the one that the browser is on. */
  write(href: string, replace: boolean, index: number): Entry {
    if (this.#paused) this.drop();
    const last = this.#waiting.at(-1);
    const how = replace && last?.how !== 'push' ? 'replace' : 'push';
    const entry = newEntry(how === 'push' ? index + 1 : index);
    if (last?.how === how) this.#waiting.pop();
    this.#waiting.push({ how, entry, href });
    const now = performance.now();
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#counted) / PAUSE);
    this.#counted = now;
    // Only replacements are held back, which leaves the browser's patience for new pages.
    if (how === 'push' || this.#allowance >= 1) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), PAUSE);
    return entry;
  }

  /** Writes what waits, unless it is paused. What the browser refuses is tried again. */
  flush(): void {
    if (this.#paused) return;
    this.#stopTimer();
    for (let next; (next = this.#waiting[0]); this.#waiting.shift()) {
      if (!writeEntry(next.how, next.entry, next.href)) {
        this.#timer = setTimeout(() => this.flush(), PAUSE);
        return;
      }
      this.#allowance = Math.max(0, this.#allowance - 1);
      this.#written(next.entry);
    }
  }

  /** The browser has left the entry that the waiting writes belong to. */
  pause(): void {
    this.#paused = true;
  }

  /** It is back on that entry. */
  resume(): void {
    this.#paused = false;
    this.flush();
  }

  /** Forgets what waits. */
  drop(): void {
    this.#stopTimer();
    this.#waiting = [];
    this.#paused = false;
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
