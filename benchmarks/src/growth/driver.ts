import { committed, layOut, painted } from '../page.js';

/** One thing to time. */
export interface Step {
  /** Runs before the clock starts. */
  before?(): Promise<void>;
  act(): void;
  /** How often to act, if once is too quick to time. The times are then means. */
  readonly repeats?: number;
  /** How many ms of the last act were the browser's own work, and no script. */
  native?(): number;
  /** Whether the page shows the result. It is asked as soon as the clock stops. */
  done(): boolean;
}

/** Steps that run in order, on one app. */
export interface Scenario {
  readonly steps: Record<string, Step>;
  end(): void;
}

/** Lets the suite run a scenario, at any size and as often as it likes. */
export function drive(make: (size: number) => Scenario): void {
  let scenario: Scenario | undefined;

  /** Makes the next scenario's data, which is not timed or weighed. */
  async function prepare(size: number) {
    scenario = make(size);
    await painted();
    return Object.keys(scenario.steps);
  }

  async function step(name: string) {
    const current = scenario!.steps[name]!;
    await current.before?.();
    await painted();
    const { repeats = 1 } = current;
    let [script, time] = [0, 0];
    for (let left = repeats; left--;) {
      const started = performance.now();
      current.act();
      await committed();
      script += performance.now() - started - (current.native?.() ?? 0);
      layOut();
      time += performance.now() - started;
    }
    if (!current.done()) throw new Error(`The page does not show the result of "${name}".`);
    await painted();
    return { script: script / repeats, time: time / repeats };
  }

  /** Unmounts the app, and lets go of it and its data. */
  async function finish() {
    scenario!.end();
    scenario = undefined;
    await painted();
  }

  Object.assign(window, { prepare, step, finish });
}
