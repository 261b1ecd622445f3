import { afterRenders } from './after-renders.js';
import { isMending } from './mender.js';

const RELAYED = [
  ['focusin', 'focus'],
  ['focusout', 'blur'],
] as const;

/** Fires `focus` and `blur`, which do not bubble, on a host as the focus enters and leaves it. */
export function relayFocus(host: HTMLElement): void {
  for (const [heard, fired] of RELAYED) {
    host.addEventListener(heard, ({ target, relatedTarget }) => {
      if (target === host || isMending(host) || host.contains(relatedTarget as Node | null)) return;
      const event = new FocusEvent(fired, { relatedTarget });
      // After the `change` that leaving brings.
      afterRenders(() => isMending(host) || host.dispatchEvent(event));
    });
  }
}
