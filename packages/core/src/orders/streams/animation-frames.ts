import type { Source } from '../source.js';

/** One frame of {@link animationFrames}, in milliseconds. */
export interface Frame {
  /** When it began, on the clock of `performance.now()`. */
  readonly time: number;
  /** The time since the frame before: 0 at first, and long after the tab was hidden. */
  readonly delta: number;
}

/** A source that gives a value before each paint. */
export function animationFrames(): Source<Frame> {
  return (sink) => {
    if (!globalThis.requestAnimationFrame) return undefined;
    let before: number | undefined;
    let id = requestAnimationFrame(function step(time) {
      // First, since the update may cancel the stream.
      id = requestAnimationFrame(step);
      const delta = time - (before ?? time);
      before = time;
      sink.next({ time, delta });
    });
    return () => cancelAnimationFrame(id);
  };
}
