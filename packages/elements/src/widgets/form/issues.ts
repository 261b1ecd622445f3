import { atom, batch, computed } from '@tansy/core';
import { Ticks } from './ticks.js';

type Issue = readonly [path: string, message: string];

/** What a schema has found. It answers anew at each edit, which reaches only the fields whose message differs. */
export class Issues {
  readonly all = atom<readonly Issue[]>([]);
  readonly #ticks = new Ticks();
  readonly #homeOf: (path: string) => string;
  readonly #byHome = computed(
    () =>
      new Map(
        this.all
          .get()
          .map(([path, text]) => [this.#homeOf(path), text] as const)
          .toReversed(),
      ),
  );

  /** `homeOf` says where the error of a path shows. */
  constructor(homeOf: (path: string) => string) {
    this.#homeOf = homeOf;
  }

  /** The first message that shows at `home`. The reader has to follow what `homeOf` reads. */
  at(home: string): string | undefined {
    this.#ticks.follow(home);
    return this.#byHome.peek().get(home);
  }

  set(issues: readonly Issue[]): void {
    const old = this.all.peek();
    const isOld = ([path, text]: Issue, at: number): boolean =>
      path === old[at]![0] && text === old[at]![1];
    if (issues.length === old.length && issues.every(isOld)) return;
    batch(() => {
      const before = this.#byHome.peek();
      this.all.set(issues);
      const now = this.#byHome.peek();
      for (const home of [...before.keys(), ...now.keys()]) {
        if (before.get(home) !== now.get(home)) this.#ticks.touch(home);
      }
    });
  }
}
