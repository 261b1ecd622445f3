import { TICK } from '../protocol.js';

const LIMIT_SECONDS = 2;

/**
 * Stops code that keeps the thread for too long, which in most browsers is the gallery's thread too.
 * From then on all of that code throws, so that neither `catch` nor a timer can start it again.
 */
export function watchLoops(onStop: (error: Error) => void): void {
  const { port1, port2 } = new MessageChannel();
  let since: number | undefined;
  let stopped: Error | undefined;
  // A message arrives only once the code, and every promise of its own, has let go.
  port1.addEventListener('message', () => (since = undefined));
  port1.start();
  function tick(): void {
    if (since === undefined) port2.postMessage(0);
    since ??= performance.now();
    if (!stopped && performance.now() - since > LIMIT_SECONDS * 1000) {
      stopped = new Error(
        `The code ran for ${LIMIT_SECONDS} seconds without a pause, so it was stopped. Look for a loop that never ends.`,
      );
      onStop(stopped);
    }
    if (stopped) throw stopped;
  }
  Object.assign(globalThis, { [TICK]: tick });
}
