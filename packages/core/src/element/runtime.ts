import type { Runtime } from './instance.js';

/** The runtime of an app in a page. */
export function makeRuntime(): Runtime {
  return {
    timer(ms, run, repeats) {
      const id = (repeats ? setInterval : setTimeout)(run, ms);
      return () => clearTimeout(id);
    },
  };
}
