import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ReadonlyAtom } from '@tansy/core';
import { beginWork } from '@tansy/core/internal';
import { Findings } from './findings.js';
import type { Issues } from './issues.js';
import { alike, getAt } from './paths.js';
import { AtomMap } from './ticks.js';

/** A check of one field, which may take time. It gives what is wrong, or nothing. */
export type Check<Value, Values> = (
  value: Value,
  context: { readonly signal: AbortSignal; readonly values: Values },
) => string | undefined | PromiseLike<string | undefined>;

/** What a {@link Validation} works with. */
export interface Rules {
  readonly schema: StandardSchemaV1 | undefined;
  readonly checks: Readonly<Record<string, Check<never, never> | undefined>>;
  /** The pause after an edit before a check starts. */
  readonly delay: number;
  readonly timer: (ms: number, run: () => void) => () => void;
  readonly fail: (error: unknown) => void;
}

type Result = StandardSchemaV1.Result<unknown>;

interface Running {
  /** The values that it is about. */
  readonly values: () => unknown;
  /** Starts it now, if it is still waiting. Resolves when it is over, or aborted. */
  readonly start: () => Promise<void>;
  readonly abort: () => void;
}

function pathOf({ path = [] }: StandardSchemaV1.Issue): string {
  return path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
}

/** A copy of `values` that notes which of its keys are read. Unlike a proxy, it can be cloned. */
function watched(values: object, reads: Set<string>): object {
  const copy = Array.isArray(values) ? [] : {};
  for (const [key, value] of Object.entries(values)) {
    Object.defineProperty(copy, key, { enumerable: true, get: () => (reads.add(key), value) });
  }
  return copy;
}

/** Runs a form's schema and checks. An answer about values that have since changed is dropped. */
export class Validation {
  /** The schema's issues for the latest values that it has answered for. */
  readonly #issues: Issues;
  readonly checked: Findings;
  /** The paths whose checks are waiting or running. */
  readonly busy = new AtomMap<true>();
  readonly #values: ReadonlyAtom<unknown>;
  readonly #rules: Rules;
  readonly #running = new Map<string, Running>();
  /** For each check, the keys of `values` that it has read. */
  readonly #reads = new Map<string, Set<string>>();
  #latest: { values: unknown; result: Result | Promise<Result> } | undefined;

  constructor(values: ReadonlyAtom<unknown>, issues: Issues, rules: Rules) {
    this.#issues = issues;
    this.#values = values;
    this.#rules = rules;
    this.checked = new Findings((path) => this.#inputOf(path, values.get()));
  }

  /** All that the answer of a check depends on. */
  #inputOf(path: string, values: unknown): unknown[] {
    return [path, ...(this.#reads.get(path) ?? [])].map((each) => getAt(values, each));
  }

  #isPresent(path: string, values: unknown): boolean {
    return alike(this.#inputOf(path, values), this.#inputOf(path, this.#values.peek()));
  }

  /** Has the schema look at the values, once for each state of them. */
  validate(): Result | Promise<Result> {
    const values = this.#values.peek();
    if (this.#latest && this.#latest.values === values) return this.#latest.result;
    const result = this.#rules.schema?.['~standard'].validate(values) ?? { value: values };
    const latest = (this.#latest = { values, result });
    const take = ({ issues = [] }: Result): void => {
      if (latest !== this.#latest) return;
      this.#issues.set(issues.map((issue) => [pathOf(issue), issue.message]));
    };
    if (result instanceof Promise) {
      const endWork = beginWork('the schema of a form');
      result.then(endWork, endWork);
      result.then(take, (error) => {
        if (latest !== this.#latest) return;
        // So that the next submit tries again.
        this.#latest = undefined;
        this.#rules.fail(error);
      });
    } else take(result);
    return result;
  }

  /** Starts each check whose input is new and has passed the schema, after the pause. */
  check(wanted: (path: string) => boolean): void {
    let wrong: Set<string> | undefined;
    for (const path of Object.keys(this.#rules.checks)) {
      const running = this.#running.get(path);
      const refused = (wrong ??= new Set(this.#issues.all.peek().map(([at]) => at))).has(path);
      if (running && !refused && this.#isPresent(path, running.values())) continue;
      running?.abort();
      if (!refused && wanted(path) && !this.checked.covers(path)) this.#begin(path);
    }
  }

  #begin(path: string): void {
    let values = this.#values.peek();
    const { checks, delay, timer, fail } = this.#rules;
    const controller = new AbortController();
    const { signal } = controller;
    const { promise: over, resolve } = withResolver();
    const endWork = beginWork(`the check of ${path}`);
    const finish = (): void => {
      endWork();
      stopWaiting();
      this.#running.delete(path);
      this.busy.set(path, undefined);
      resolve();
    };
    const run = async (): Promise<void> => {
      const reads = this.#reads.get(path) ?? new Set();
      this.#reads.set(path, reads);
      try {
        let message;
        // It may read another field only after a wait, in which that field has changed.
        do {
          values = this.#values.peek();
          const context = { signal, values: watched(values as object, reads) as never };
          message = await checks[path]?.(getAt(values, path) as never, context);
        } while (!signal.aborted && !this.#isPresent(path, values));
        if (!signal.aborted) this.checked.note(path, this.#inputOf(path, values), message);
      } catch (error) {
        // A check that cannot answer does not lock the user out. The server has the last word.
        if (!signal.aborted) fail(error);
      }
      if (!signal.aborted) finish();
    };
    let started = false;
    const start = (): Promise<void> => {
      if (!started) void run();
      started = true;
      return over;
    };
    const stopWaiting = timer(delay, () => void start());
    this.#running.set(path, {
      values: () => values,
      start,
      abort: () => (controller.abort(), finish()),
    });
    this.busy.set(path, true);
  }

  /** Runs all that is not yet known, until it is about the present values. Gives the schema's result. */
  async settle(signal: AbortSignal): Promise<Result> {
    for (;;) {
      const values = this.#values.peek();
      const result = await this.validate();
      if (signal.aborted) return result;
      this.check(() => true);
      await Promise.all([...this.#running.values()].map((running) => running.start()));
      if (signal.aborted || values === this.#values.peek()) return result;
    }
  }

  /** Aborts every check, and forgets their answers. */
  clear(): void {
    for (const running of this.#running.values()) running.abort();
    this.checked.clear();
  }
}

function withResolver(): { promise: Promise<void>; resolve: () => void } {
  let resolve!: () => void;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}
