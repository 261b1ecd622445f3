const VERSION = 1;
const STORE = `tansy-scroll-${VERSION}`;
const MAX_POSITIONS = 100;

/** The mark that the router leaves on an entry of the browser's history. */
export interface Entry {
  readonly version: number;
  readonly key: string;
  /** Its place in the history, which tells how far Back or Forward has gone. */
  readonly index: number;
}

/** How far the window is scrolled. */
export type Position = readonly [left: number, top: number];

/** The mark of the entry that the browser is on, if it has one. */
export function currentEntry(): Entry | undefined {
  const entry = history.state?.tansy as Entry | undefined;
  return entry?.version === VERSION ? entry : undefined;
}

/** Names the browser's place in the history, whatever replaces the entry there. Not every browser can. */
export function currentSlot(): string | undefined {
  return (globalThis as { navigation?: Navigation }).navigation?.currentEntry?.key;
}

/** A mark for the entry at `index`. */
export function newEntry(index: number): Entry {
  return { version: VERSION, key: Math.random().toString(36).slice(2), index };
}

/** Marks a new entry, or the current one, and gives it the address `href`. Says whether the browser let it. */
export function writeEntry(how: 'push' | 'replace', tansy: Entry, href: string): boolean {
  const others = how === 'replace' && typeof history.state === 'object' ? history.state : {};
  const before = currentEntry()?.key;
  try {
    history[`${how}State`]({ ...others, tansy }, '', new URL(href, location.href));
  } catch (error) {
    // Firefox and Safari throw when it is called too often. Chromium does nothing.
    if ((error as Error).name !== 'SecurityError') throw error;
    return false;
  }
  return currentEntry()?.key !== before;
}

/** The scroll positions that this tab has stored, by the key of their entry. */
export function loadPositions(): Map<string, Position> {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORE)!) as [string, Position][];
    return new Map(stored.filter(([, at]) => at.length === 2 && at.every(Number.isFinite)));
  } catch {
    return new Map();
  }
}

/** Stores the newest positions, for a reload or a return from another site. */
export function savePositions(positions: Map<string, Position>): void {
  try {
    const all = new Map([...loadPositions(), ...positions]);
    sessionStorage.setItem(STORE, JSON.stringify([...all].slice(-MAX_POSITIONS)));
  } catch {
    // With a full or blocked store, a reload starts at the top.
  }
}
