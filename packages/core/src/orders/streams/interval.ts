import { checkDelay, type Source } from '../source.js';

/** A source that gives 1, 2, 3… with `ms` milliseconds before each. */
export function interval(ms: number): Source<number> {
  checkDelay(ms);
  return (sink) => {
    let count = 0;
    sink.every(ms, () => sink.next(++count));
  };
}
