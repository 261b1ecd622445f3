import { computed, untracked } from '@tansy/core';
import { groupBy } from '../../shared/listbox/rows.js';
import type { Controls } from './controls.js';
import type { Issues } from './issues.js';

/** What may find a value wrong. */
export interface Source {
  /** The paths that it may have a message for. Typing does not change them. */
  paths(): Iterable<string>;
  messageAt(path: string): string | undefined;
}

/** Messages by their home: the path of the nearest control that can show them, or else their own. */
interface Filed {
  /** The homes of its messages, in order, among the paths that are `wanted`. */
  homes(wanted: (path: string) => boolean): string[];
  at(home: string): string | undefined;
}

function file(source: Source, controls: Controls): Filed {
  const byHome = computed(() => groupBy([...source.paths()], (path) => controls.homeOf(path)));
  return {
    homes: (wanted) =>
      [...source.paths()].flatMap((path) => {
        const home = controls.homeOf(path);
        return wanted(home) && source.messageAt(path) ? home : [];
      }),
    at: (home) =>
      byHome
        .get()
        .get(home)
        ?.map((path) => source.messageAt(path))
        .find(Boolean),
  };
}

/** All that is wrong in a form. Who reads the error of one field does not follow the others. */
export class Errors {
  readonly #controls: Controls;
  /** The first to have a message wins. */
  readonly #sources: readonly Filed[];

  constructor(
    controls: Controls,
    {
      server,
      issues,
      kept,
      checked,
    }: Record<'server' | 'kept' | 'checked', Source> & { issues: Issues },
  ) {
    const { paths, problems } = controls;
    this.#controls = controls;
    this.#sources = [
      file(server, controls),
      {
        homes: (wanted) =>
          issues.all
            .get()
            .map(([path]) => controls.homeOf(path))
            .filter(wanted),
        at: (home) => issues.at(home),
      },
      {
        homes: (wanted) => [...paths.get()].filter((path) => wanted(path) && problems.get(path)),
        at: (home) => problems.get(home),
      },
      file(kept, controls),
      file(checked, controls),
    ];
  }

  /** The error whose home is `path`. */
  at(path: string): string | undefined {
    this.#controls.paths.get();
    for (const source of this.#sources) {
      const message = source.at(path);
      if (message !== undefined) return message;
    }
    return undefined;
  }

  /** The homes that have an error, among those that are `wanted`. */
  homes(wanted: (path: string) => boolean): string[] {
    return [...new Set(this.#sources.flatMap((source) => source.homes(wanted)))];
  }

  /** Every home that has an error. It follows nothing. */
  peek(): string[] {
    return untracked(() => this.homes(() => true));
  }
}
