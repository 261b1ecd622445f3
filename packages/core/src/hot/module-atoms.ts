import type { Atom } from '../atoms/types.js';
import { stampOf } from './stack.js';

/** An atom, and the value that it was made with. */
export interface MadeAtom {
  readonly atom: Atom<unknown>;
  readonly initial: unknown;
}

/** One run of a module. It is `closed` once an app has started, by when its top level has run. */
interface Run {
  readonly stamp: number;
  readonly atoms: MadeAtom[];
  earlier: Run | undefined;
  closed?: boolean;
}

const MAX_ATOMS = 1000;
const runs = /* @__PURE__ */ new Map<string, Run>();

/** Notes an atom that no Element made. `caller` is the call that made it. */
export function noteModuleAtom(made: MadeAtom, caller: string): void {
  const path = /\w+:\/\/[^/]+(\/[^?:]+)/.exec(caller)?.[1] ?? '';
  const stamp = stampOf([caller]);
  let run = runs.get(path);
  if (!run || stamp > run.stamp) {
    // A run that failed before `start` never took over the values.
    runs.set(path, (run = { stamp, atoms: [], earlier: run?.earlier ?? run }));
  }
  if (!run.closed && run.atoms.length < MAX_ATOMS) run.atoms.push(made);
}

function signature({ atoms }: Run): string | undefined {
  try {
    return JSON.stringify(atoms.map(({ initial }) => initial));
  } catch {
    return undefined;
  }
}

/** Gives the atoms of each module that ran again their values, if it made the same ones. */
export function carryModuleAtoms(): void {
  for (const run of runs.values()) {
    const { earlier } = run;
    run.closed = true;
    run.earlier = undefined;
    if (!earlier || !signature(run) || signature(run) !== signature(earlier)) continue;
    earlier.atoms.forEach(({ atom, initial }, index) => {
      if (!Object.is(atom.peek(), initial)) run.atoms[index]!.atom.set(atom.peek());
    });
  }
}
