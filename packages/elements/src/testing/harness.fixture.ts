import {
  aria,
  axe,
  click,
  collectGarbage,
  doubleClick,
  emulateMedia,
  press,
  rightClick,
  tap,
} from '@tansy/tools/testing';
import * as themes from 'tansy-ui/themes';

const forceColors = (forcedColors) => emulateMedia({ forcedColors });

/** The harness of this repository's test runner. */
export const harness = {
  describe,
  it,
  aria,
  axe,
  themes,
  press,
  click,
  doubleClick,
  rightClick,
  tap,
  forceColors,
  collectGarbage,
};

/** The tests that `declare` gives a runner, by their titles, with `skipped` for those that it skips. */
export function testsOf(declare, changes) {
  const tests = new Map();
  const it = Object.assign((title, test) => tests.set(title, test), {
    skip: (title) => tests.set(title, 'skipped'),
  });
  declare({ ...harness, describe: (_, body) => body(), it, ...changes });
  return tests;
}

/** The message with which the first test that has these words in its title fails. */
export function failureOf(declare, words = '') {
  const [, test] = [...testsOf(declare)].find(([title]) => title.includes(words));
  return test().then(
    () => 'It passed.',
    (error) => {
      // The driver skips a test by throwing something else.
      if (!(error instanceof Error)) throw error;
      return error.message;
    },
  );
}
