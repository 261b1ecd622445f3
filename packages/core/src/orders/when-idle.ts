import { flush } from '@tansy/html/internal';
import { pending } from './pending.js';

/** Options of {@link whenIdle}. */
export interface IdleOptions {
  /** Gives up the wait, as `AbortSignal.timeout(5000)` does. The error then names what is pending. */
  signal?: AbortSignal | undefined;
}

/** A task of the browser's, which lets every chain of promises run out. Fake timers do not hold it up. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });
}

/**
 * Resolves when nothing is pending, and the DOM shows it: no task, resource, lazy page, or a form's check
 * or submit, nor any that those start. Timers and streams do not count, since they may never end.
 */
export async function whenIdle({ signal }: IdleOptions = {}): Promise<void> {
  for (;;) {
    await nextTask();
    flush();
    const [work] = pending;
    if (!work) return;
    if (signal?.aborted) {
      const names = [...new Set([...pending].map(({ name }) => name))].join(', ');
      throw new Error(`whenIdle: The wait was given up. Still pending: ${names}.`, {
        cause: signal.reason,
      });
    }
    await new Promise<void>((resolve) => {
      const other = work.onEnd;
      const wake = (): void => resolve(signal?.removeEventListener('abort', wake));
      work.onEnd = () => (other?.(), wake());
      signal?.addEventListener('abort', wake);
    });
  }
}
