import { actAs, acting, foreignScope } from '@tansy/html/internal';
import type { Atom } from '../atoms/types.js';
import type { Instance } from '../element/instance.js';
import type { Props } from '../element/recipe.js';
import { type Snapshot, takeSnapshot } from './fields.js';
import { type MadeAtom, noteModuleAtom } from './module-atoms.js';
import { frames, underVite } from './stack.js';

/** What one run of an Element's constructor made. */
export interface Birth {
  readonly source: string;
  readonly atoms: MadeAtom[];
  /** The held children by label, with the props that the constructor gave them. */
  readonly held: Map<string, { instance: Instance; props: Props }>;
  cleanups: (() => void)[];
  /** Which of `cleanups` were over already when the rest were stopped for a swap. */
  over?: boolean[];
  snapshot: Snapshot;
  /** While the constructor runs: the birth that this one replaces. */
  earlier: Birth | undefined;
  done: boolean;
}

/** The latest birth of each Element. */
export const births: WeakMap<object, Birth> = /* @__PURE__ */ new WeakMap();
/** The function behind each `component()` class. */
export const setUps: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

/** Notes the function behind a `component()` class. */
export function noteSetUp(Class: object, setUp: object): void {
  setUps.set(Class, setUp);
}

/** What ends each Element, which its parent keeps among its own clean-ups. */
const endings = /* @__PURE__ */ new WeakMap<Instance, () => void>();

/** Starts to record what the constructor of `instance` makes. */
export function beginBirth(instance: Instance, ending?: () => void): void {
  if (!underVite()) return;
  if (ending) endings.set(instance, ending);
  const { Class } = instance.recipe;
  births.set(instance, {
    source: Function.prototype.toString.call(setUps.get(Class) ?? Class),
    atoms: [],
    held: new Map(),
    cleanups: [...instance.cleanups],
    snapshot: new Map(),
    earlier: births.get(instance),
    done: false,
  });
}

/** The constructor has returned. */
export function endBirth(instance: Instance): void {
  const birth = births.get(instance);
  if (!birth) return;
  const before = new Set([
    ...birth.cleanups,
    ...[...instance.children].map((each) => endings.get(each)),
  ]);
  birth.cleanups = [...instance.cleanups].filter((cleanup) => !before.has(cleanup));
  birth.snapshot = takeSnapshot(instance.element);
  birth.earlier = undefined;
  birth.done = true;
}

/** The fields and variables to which `source` assigns a call of `callee`, in order. */
export function namesOf(source: string, callee: string): string[] {
  const pattern = new RegExp(`([#\\w$]+)\\s*=\\s*${callee.replace(/\W/g, '\\$&')}\\b`, 'g');
  return [...source.replace(/\s+\./g, '.').matchAll(pattern)].map((match) => match[1]!);
}

/** The atoms that an Element's constructor made, by name where the source tells it. */
export function localAtoms(instance: Instance): Record<string, unknown> | undefined {
  const { source = '', atoms = [] } = births.get(instance) ?? {};
  const names = namesOf(source, 'atom');
  if (names.length !== atoms.length) return undefined;
  return Object.fromEntries(atoms.map(({ atom }, index) => [names[index], atom]));
}

/** The atom that the next one replaces: by name, or by order where helpers make some of them. */
function earlierAtom({ source, atoms, earlier }: Birth): MadeAtom | undefined {
  if (!earlier) return undefined;
  const [names, old] = [namesOf(source, 'atom'), namesOf(earlier.source, 'atom')];
  if (old.length === earlier.atoms.length) return earlier.atoms[old.indexOf(names[atoms.length]!)];
  return names.join() === old.join() ? earlier.atoms[atoms.length] : undefined;
}

/** Makes an atom that is not an Element's state, and so is not kept. */
export function notLocal<Made>(make: () => Made): Made {
  return actAs(foreignScope.host, make);
}

/** Notes a new atom. In a swap it gives the atom's forerunner, which running callbacks still hold. */
export function keepAtom<Value>(fresh: Atom<Value>): Atom<Value> {
  const birth = acting && births.get(acting);
  if (!underVite() || (acting && birth?.done !== false)) return fresh;
  // After `frames`, this function and `atom`.
  const caller = frames()[3] ?? '';
  // Tansy's own atoms belong to things that start again.
  if (/^\s*(at )?(slotOf|makeLoader|makeRouter|makeHistory|persistedAtom)\b/.test(caller))
    return fresh;
  const initial = fresh.peek();
  let atom = fresh as Atom<unknown>;
  if (!birth) noteModuleAtom({ atom, initial }, caller);
  const old = birth && earlierAtom(birth);
  if (old && typeof old.initial === typeof initial) {
    atom = old.atom;
    if (Object.is(atom.peek(), old.initial)) atom.set(initial);
  }
  birth?.atoms.push({ atom, initial });
  return atom as Atom<Value>;
}
