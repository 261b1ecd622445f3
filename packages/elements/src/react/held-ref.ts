import type { Ref } from 'react';

/** Gives a React ref its value, again only when either has changed. */
export class HeldRef {
  #ref: Ref<unknown> | undefined;
  #value: unknown;
  #undo: (() => void) | undefined;

  set(ref: Ref<unknown> | undefined, value: unknown): void {
    if (ref === this.#ref && value === this.#value) return;
    this.#undo?.();
    [this.#ref, this.#value, this.#undo] = [ref, value, undefined];
    if (!ref || !value) return;
    if (typeof ref === 'function') {
      const cleanup: unknown = ref(value);
      this.#undo = typeof cleanup === 'function' ? (cleanup as () => void) : () => void ref(null);
    } else {
      const box = ref as { current: unknown };
      box.current = value;
      this.#undo = () => (box.current = null);
    }
  }
}
