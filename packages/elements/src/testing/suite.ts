import type { Harness } from './harness.js';
import { Trial } from './trial.js';

/** Adds a test to a suite. It is skipped unless the harness has all that it `needs`. */
export type AddTest = (
  title: string,
  body: (trial: Trial) => unknown,
  options?: { readonly needs?: readonly (keyof Harness)[]; readonly timeout?: number },
) => void;

/** Throws unless an argument of a suite has each of these members. */
export function checkHas(
  what: string,
  given: object | undefined,
  members: readonly string[],
): void {
  const lacking = members.filter((name) => Reflect.get(Object(given), name) === undefined);
  if (!lacking.length) return;
  throw new TypeError(`${what} lacks ${lacking.join(', ')}. Give it ${members.join(', ')}.`);
}

/** Declares the tests of one widget to the harness's runner. */
export function suite(
  harness: Harness,
  widget: string,
  title: string,
  declare: (test: AddTest) => void,
): void {
  checkHas(`${widget}: the harness`, harness, ['describe', 'it', 'aria', 'press', 'click']);
  const { describe, it } = harness;
  const test: AddTest = (name, body, { needs = [], timeout = 120_000 } = {}) => {
    async function run(this: { timeout?(ms: number): void } | void): Promise<void> {
      // Mocha takes a timeout here, and Vitest as an argument.
      if (this) this.timeout?.(timeout);
      const trial = new Trial(harness, widget);
      try {
        await body(trial);
        trial.throwErrors();
      } finally {
        await trial.end();
      }
    }
    const lacking = needs.filter((member) => !harness[member]);
    if (lacking.length) it.skip(`${name} (the harness has no ${lacking.join(' or ')})`, run);
    else it(name, run, timeout);
  };
  describe(`${widget}: ${title}`, () => declare(test));
}
