import { type Readable, reader, type Tally } from '@tansy/html/internal';
import type { Loader } from '../atoms/loader.js';
import type { Instance } from '../element/instance.js';
import type { Section, Seed } from '../hydrate/page-state.js';

/** Code that runs at other times here than in hydration, which has every value from the start. */
export interface Source {
  /** Among the sources, by when each first asked. */
  readonly rank: number;
  /** Whether it first asked once something had loaded, so that its place in hydration is unknown. */
  readonly isLate: boolean;
}

/** One run of an effect or a fetcher. It stands among its reads, and so hears when another has replaced it. */
export class Run implements Readable {
  isReplaced = false;

  /** The run that is under way. */
  static current(): Run {
    const reads = (reader!.reads ??= new Set());
    for (const each of reads) if (each instanceof Run) return each;
    const run = new Run();
    reads.add(run);
    return run;
  }

  forget(): void {
    this.isReplaced = true;
  }
}

/** Something that hydration will ask for at the same point: an id, or the value of a resource. */
export interface Entry {
  readonly owner: Instance;
  readonly id?: number;
  readonly loader?: Loader;
  readonly key?: string;
  /** Whether each run of a view makes it again. */
  readonly isRepeated?: boolean;
  readonly source?: Source | undefined;
  readonly run?: Run | undefined;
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

/** The seeds of one key. Where hydration may ask in another order, none has a value. */
function seedsOf(entries: readonly Entry[], seedOf: (loader: Loader) => Seed): Seed[] {
  const isUnsure = entries.some(
    ({ owner, source }) =>
      source?.isLate && entries.some((other) => other.owner === owner && other.source !== source),
  );
  if (isUnsure) return entries.map(() => 'failed');
  const owners = new Map<Instance, number>();
  for (const { owner } of entries) if (!owners.has(owner)) owners.set(owner, owners.size);
  const byRank = (a: Entry, b: Entry): number =>
    owners.get(a.owner)! - owners.get(b.owner)! || a.source!.rank - b.source!.rank;
  return (entries[0]!.source ? entries.toSorted(byRank) : entries).map(({ loader }) =>
    seedOf(loader!),
  );
}

/**
 * What hydration needs for the markup that `entries` were made for. `isWhole` says that it is the only
 * section. `seen` has the resources of those that are hydrated before it.
 */
export function sectionOf(
  entries: readonly Entry[],
  { elements, weight }: Tally,
  isWhole: boolean,
  seen: Set<Loader>,
  seedOf: (loader: Loader) => Seed,
): Section {
  const ids: number[] = [];
  const byKey = new Map<string, Entry[]>();
  for (const entry of entries) {
    const { id, loader, key, run } = entry;
    if (!loader) ids.push(id!);
    else if (!seen.has(loader) && !run?.isReplaced) {
      seen.add(loader);
      if (!byKey.get(key!)?.push(entry)) byKey.set(key!, [entry]);
    }
  }
  let seeds: Record<string, Seed[]> | undefined;
  for (const [key, alike] of byKey) (seeds ??= {})[key] = seedsOf(alike, seedOf);
  const countsUp = isWhole && ids.every((id, index) => id === index);
  return { elements, weight, ids: countsUp ? undefined : ids, seeds };
}
