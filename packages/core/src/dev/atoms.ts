import { onEachHandler, warn } from '@tansy/html/internal';
import type { Atom } from '../atoms/types.js';
import { notLocal } from '../hot/birth.js';
import { frames } from '../hot/stack.js';
import { changedIn, type Contents, contentsOf, isData } from './contents.js';

interface Watched {
  /** Where the atom was made, if that is known. */
  readonly origin: string | undefined;
  value: unknown;
  contents: Contents;
  /** Whether its readers have yet to hear of its value, so that setting it again reaches them. */
  silent: boolean;
  warned?: boolean;
}

// Code may keep an atom's array and change it later, so each handler makes the newest ones suspects.
const MAX_RECENT = 50;
const recent: WeakRef<Watched>[] = [];
const suspects = /* @__PURE__ */ new Set<Watched>();

function check(watched: Watched): void {
  const changed = !watched.warned && changedIn(watched.contents);
  if (!changed) return;
  watched.warned = true;
  const { origin, value } = watched;
  const [kind, copy] = Array.isArray(value)
    ? ['array', 'update((list) => [...list, item]), or toSorted() or with()']
    : value instanceof Map || value instanceof Set
      ? [value.constructor.name, `new ${value.constructor.name}(old)`]
      : ['object', 'update((old) => ({ ...old, name }))'];
  warn(
    `${changed === value ? 'An' : 'Something in an'} atom's ${kind} was changed in place, so nothing ` +
      `that reads the atom runs again. Set a changed copy: ${copy}.` +
      (origin ? ` The atom was made at ${origin}` : ''),
  );
}

/** Checks it once the code under way is done, which may yet set a copy of what it changed. */
function suspect(watched: Watched | undefined): void {
  if (!watched?.contents.size || watched.warned || suspects.has(watched)) return;
  suspects.add(watched);
  void Promise.resolve().then(() => {
    suspects.delete(watched);
    check(watched);
  });
}

/** Has the newest atoms checked once the code under way is done. */
export function suspectAtoms(): void {
  for (const each of recent) suspect(each.deref());
}

const afterHandler = (): (() => void) => suspectAtoms;

let makingProp = false;

/** Turns `atom` into the maker of a component's props, which are its parent's state and not its own. */
export function forProps<Made>(make: (value: unknown) => Made): (value: unknown) => Made {
  return (value) => {
    makingProp = true;
    try {
      return notLocal(() => make(value));
    } finally {
      makingProp = false;
    }
  };
}

/** The same atom, which warns if its array or object is changed in place. */
export function watchAtom<Value>(atom: Atom<Value>): Atom<Value> {
  if (makingProp) return atom;
  const { get, peek, set } = atom;
  const initial = peek();
  // After `frames`, this function and `atom`.
  const caller = isData(initial) ? frames()[3] : undefined;
  const origin = caller?.replace(/^\s*at (.*\()?|^[^/]*@|\)$/g, '');
  const watched: Watched = { origin, value: undefined, contents: new Map(), silent: false };
  let isRecent = false;

  function note(value: Value): void {
    watched.value = value;
    watched.contents = contentsOf(value);
    suspect(watched);
    if (isRecent || !watched.contents.size) return;
    isRecent = true;
    onEachHandler(afterHandler);
    if (recent.push(new WeakRef(watched)) > MAX_RECENT) recent.shift();
  }

  const setAndNote: Atom<Value>['set'] = (value, options) => {
    const silent = Boolean(options?.silent);
    if (Object.is(value, watched.value) && !silent && !watched.silent) check(watched);
    watched.silent = silent;
    note(value);
    set(value, options);
  };

  note(initial);
  return {
    get: () => (suspect(watched), get()),
    peek: () => (suspect(watched), peek()),
    set: setAndNote,
    update: (change, options) => setAndNote(change(peek()), options),
  };
}
