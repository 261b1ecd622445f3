import type { Tally } from '@tansy/html/internal';
import type { Loader } from '../atoms/loader.js';
import type { Instance } from '../element/instance.js';
import type { Section, Seed } from '../hydrate/page-state.js';

/** Something that hydration will ask for at the same point: an id, or the value of a resource. */
export interface Entry {
  readonly owner: Instance;
  readonly id?: number;
  readonly loader?: Loader;
  readonly key?: string;
  /** Whether each run of a view makes it again. */
  readonly isRepeated?: boolean;
}

/** The entries that last, by the root or the inline Element whose making stands for them. */
export function lastingEntries(log: readonly Entry[]): Map<Instance, Entry[]> {
  const groups = new Map<Instance, Entry[]>();
  for (const entry of log) {
    let { owner } = entry;
    if (entry.isRepeated || owner.ended) continue;
    while (!owner.home.inline && owner.parent) owner = owner.parent;
    if (!groups.get(owner)?.push(entry)) groups.set(owner, [entry]);
  }
  return groups;
}

/** What hydration needs for the markup that `entries` were made for. `isWhole` says that it is the only section. */
export function sectionOf(
  entries: readonly Entry[],
  { elements, weight }: Tally,
  isWhole: boolean,
  seedOf: (loader: Loader) => Seed,
): Section {
  const ids: number[] = [];
  const seen = new Set<Loader>();
  let seeds: Record<string, Seed[]> | undefined;
  for (const { id, loader, key } of entries) {
    if (!loader) ids.push(id!);
    else if (!seen.has(loader)) {
      seen.add(loader);
      ((seeds ??= {})[key!] ??= []).push(seedOf(loader));
    }
  }
  const countsUp = isWhole && ids.every((id, index) => id === index);
  return { elements, weight, ids: countsUp ? undefined : ids, seeds };
}
