import { afterCommit, type Host } from '@tansy/html/internal';
import { APP_MARK } from '../hydrate/page-state.js';
import type { Address } from './address.js';
import { type Arrival, arrive, mainHeading, type Plan } from './arrival.js';
import {
  currentEntry,
  currentSlot,
  type Entry,
  loadPositions,
  newEntry,
  savePositions,
  writeEntry,
} from './entries.js';
import { clickedAddress } from './links.js';
import { sectionOf, split } from './url-text.js';
import { Writer } from './writer.js';

/** What the browser's side needs of a router. */
export interface Driver {
  readonly host: Host;
  readonly address: Address;
  readonly scroll: boolean;
  readonly focus: Plan['heading'] | false;
  readonly loading: () => boolean;
  /** The user has followed a link. */
  readonly follow: (url: string) => void;
  /** The address has changed already, by Back, Forward or typing. `accept` settles on it. */
  readonly moved: (url: string, accept: () => void) => void;
}

/** The browser's history, scroll position and focus, as a router drives them. */
export interface Browser {
  /** The route's URL in the address. */
  readonly read: () => string;
  /** Puts a URL in the address. */
  readonly write: (url: string, replace: boolean) => void;
  /** Takes the address back to the page that shows. */
  readonly undo: () => void;
  /** A lazy page has come, or has failed to. */
  readonly loaded: () => void;
  /** A lazy page is being tried again. */
  readonly reloading: () => void;
  readonly stop: () => void;
}

/** Joins a router to the window. */
export function connect({ host, address, scroll, focus, loading, follow, moved }: Driver): Browser {
  const listening = new AbortController();
  const { signal } = listening;
  const positions = loadPositions();
  const restoration = history.scrollRestoration;
  const heading = focus === false ? undefined : (focus ?? mainHeading);
  const writer = new Writer((done) => standOn(done));
  // An address outside the base has no leading slash here, so no route matches it.
  const read = (): string => address.read(writer.address) ?? location.href;
  let url = read();
  let entry = currentEntry() ?? mark(history.length - 1, url);
  /** The browser's entry for the page that shows, which is older than `entry` while a write waits. */
  let written = entry;
  /** The place of the browser's entry, which is not that of `written` while a guard asks. */
  let { index } = entry;
  let slot = currentSlot();
  /** The URL of the last link that was clicked, until it is written. */
  let linked: string | undefined;
  let firstLoad = true;
  let arrival: Arrival | undefined;

  function mark(at: number, next: string): Entry {
    // In hash mode, a bare `#section` would lose its page on a reload or on Back.
    const bare = address.href('') === '#' && /^#[^/]/.test(location.hash);
    const made = newEntry(at);
    writeEntry('replace', made, bare ? address.href(next) : location.href);
    return made;
  }

  function standOn(now: Entry): void {
    written = now;
    ({ index } = now);
    slot = currentSlot();
  }

  function remember(): void {
    positions.delete(entry.key);
    positions.set(entry.key, arrival?.pending() ?? [scrollX, scrollY]);
  }

  function settle(newPage: boolean, toSection: boolean, top: boolean): void {
    const position = scroll ? positions.get(entry.key) : undefined;
    const moves = !firstLoad && heading !== undefined;
    arrival?.stop();
    arrival = arrive(host, {
      goal: position ?? (toSection ? sectionOf(url) : undefined),
      top: top && scroll && !firstLoad,
      heading: moves && newPage ? heading : undefined,
      focusSection: moves,
      loading,
    });
  }

  function enter(next: string, now: Entry, always: boolean): void {
    const [from, to] = [split(url), split(next)];
    const newPage = from.path !== to.path;
    const queryAlone = !newPage && from.query !== to.query && from.section === to.section;
    url = next;
    entry = now;
    // The page that is still to come keeps its turn to be scrolled and focused.
    if (queryAlone && !always) return;
    settle(newPage, true, newPage || (!to.section && from.query === to.query));
  }

  function onPop(): void {
    writer.pause();
    const next = read();
    const replaced = slot !== undefined && slot === currentSlot();
    // An address that was typed, or set by a script, makes an entry with no mark.
    const now = currentEntry() ?? mark(replaced ? index : index + 1, next);
    ({ index } = now);
    slot = currentSlot();
    if (now.key === written.key) return moved(url, () => writer.resume());
    moved(next, () => {
      remember();
      writer.drop();
      standOn(now);
      enter(next, now, true);
    });
  }

  function onClick(event: MouseEvent): void {
    // A link is relative to the address, and may be about to leave it.
    writer.flush();
    const clicked = clickedAddress(event);
    const next = clicked && address.read(clicked);
    if (next === undefined) return;
    event.preventDefault();
    linked = next;
    follow(next);
  }

  function store(): void {
    if (!scroll) return;
    remember();
    savePositions(positions);
  }

  // On the window, so that the page's own handlers come first and can prevent the default.
  addEventListener('click', onClick, { signal });
  addEventListener('popstate', onPop, { signal });
  addEventListener('pagehide', store, { signal });
  document.addEventListener('visibilitychange', store, { signal });
  if (scroll) history.scrollRestoration = 'manual';
  // A server's page is already at its section, or wherever the user has scrolled it since.
  if (!scrollY || !document.querySelector(`[${APP_MARK}]`)) settle(true, true, false);
  afterCommit(host, () => (firstLoad = false));

  return {
    read,
    write(next, replace) {
      remember();
      const { href } = new URL(address.href(next), location.href);
      // As with a plain link, going to where one is adds no entry.
      const made = writer.write(href, replace || href === writer.address.href, index);
      // A link to a section goes there, even if only the query is new.
      enter(read(), made, next === linked && !!split(next).section);
      linked = undefined;
    },
    undo() {
      if (index !== written.index) return history.go(written.index - index);
      if (read() === url) return;
      entry = writer.write(new URL(address.href(url), location.href).href, true, index);
    },
    loaded: () => arrival?.retry(),
    reloading: () => settle(true, true, false),
    stop() {
      store();
      writer.flush();
      writer.drop();
      listening.abort();
      arrival?.stop();
      if (scroll) history.scrollRestoration = restoration;
    },
  };
}
