import type { Draft, Request } from './request.js';

const MAX_PASSES = 100;
/** Once one resource has loaded, how many milliseconds the others get before a pass, times the passes so far. */
const GRACE = 10;

/** Resolves when a pass is worth making, or there is no time left. Says whether there is. */
function nextChange(
  request: Request,
  passes: number,
  left: number,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  return new Promise((resolve) => {
    let grace: ReturnType<typeof setTimeout> | undefined;
    const done = (inTime: boolean): void => {
      clearTimeout(limit);
      clearTimeout(grace);
      signal?.removeEventListener('abort', wake);
      request.onSettle = undefined;
      resolve(inTime);
    };
    const wake = (): void => done(true);
    const limit = left === Infinity ? undefined : setTimeout(() => done(false), left);
    signal?.addEventListener('abort', wake);
    request.onSettle = () => {
      if (!request.loading().length || request.routing.redirect) wake();
      // A slow one must not hold up those that only the next pass will start.
      else grace ??= setTimeout(wake, GRACE * passes);
    };
  });
}

/** Renders again as resources load, until none that was read is loading. `onLate` hears of any that are given up. */
export async function settle(
  request: Request,
  first: Draft,
  timeout: number,
  signal: AbortSignal | undefined,
  onLate: (error: Error, name: string) => void,
): Promise<Draft> {
  const deadline = performance.now() + timeout;
  let draft = first;
  for (let passes = 1, inTime = true; !request.routing.redirect && !request.failure; passes++) {
    const [late] = request.loading();
    if (!late) break;
    if (!inTime || passes >= MAX_PASSES) {
      const cause = inTime
        ? `after ${MAX_PASSES} renders, each of which started another. Make it in a field, not in a view.`
        : `after ${timeout} ms. Make it faster, or raise the timeout.`;
      onLate(
        new Error(`A resource was left for the browser, as it was still loading ${cause}`),
        late.host.name,
      );
      break;
    }
    signal?.throwIfAborted();
    inTime =
      (await nextChange(request, passes, deadline - performance.now(), signal)) &&
      performance.now() < deadline;
    signal?.throwIfAborted();
    if (!request.routing.redirect) draft = request.render();
  }
  return draft;
}
