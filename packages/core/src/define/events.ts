import { afterRenders } from './after-renders.js';
import { isMending } from './mender.js';

/**
 * Turns an Element's events into DOM events on its host. A control's `change` becomes `input` and then
 * `change`, which waits, as a native one does, until the typing or the drag is over.
 */
export class EventBridge {
  readonly #host: HTMLElement;
  readonly #isControl: boolean;
  #typing: Event | undefined;
  #dragging = false;
  /** The value of a `change` that has yet to be fired. */
  #owed: [unknown] | undefined;
  /** The value before the typing or the drag. Ending on it is no change. */
  #start: unknown;
  readonly #read: () => unknown;

  constructor(
    host: HTMLElement,
    inside: HTMLElement | ShadowRoot,
    events: readonly string[],
    isControl: boolean,
    read: () => unknown,
  ) {
    this.#read = read;
    this.#host = host;
    this.#isControl = isControl;
    // The native events of its own controls would reach listeners as doubles, with no detail.
    for (const type of new Set(isControl ? [...events, 'input'] : events)) {
      if (type === 'click') continue;
      inside.addEventListener(type, (event) => {
        const target = event.target as Node;
        if (target === host || !inside.contains(target)) return;
        event.stopImmediatePropagation();
        if (type === 'change') this.#settle();
      });
    }
    if (!isControl) return;
    inside.addEventListener(
      'input',
      (event) => {
        if (event.target === host) return;
        this.#typing = event;
        if (!this.#owed) this.#start = read();
      },
      true,
    );
    inside.addEventListener('focusout', () => this.#settle());
    inside.addEventListener('pointerdown', () => this.#drag(), true);
  }

  #drag(): void {
    const listening = new AbortController();
    const release = (): void => {
      listening.abort();
      this.#dragging = false;
      this.#settle();
    };
    // What was typed before is not part of this press.
    if (this.#owed) return;
    this.#dragging = true;
    this.#start = this.#read();
    for (const type of ['pointerup', 'pointercancel']) {
      this.#host.ownerDocument.addEventListener(type, release, {
        capture: true,
        signal: listening.signal,
      });
    }
  }

  #settle(): void {
    const owed = this.#owed;
    this.#owed = undefined;
    if (!owed || owed[0] === this.#start) return;
    afterRenders(() => {
      if (isMending(this.#host)) this.#owed ??= owed;
      else this.#dispatch('change', owed[0]);
    });
  }

  /** Code has set the value, so a `change` that is still to come must not bring the old one. */
  overwrite(value: unknown): void {
    this.#owed &&= [value];
  }

  /** Once the DOM, and so the form's data, has the value. */
  #fireLater(type: string, detail: unknown): void {
    afterRenders(() => this.#dispatch(type, detail));
  }

  #dispatch(type: string, detail: unknown): void {
    const composed = type === 'input';
    this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed }));
  }

  /** Fires an event of the Element. Returns false if a listener cancelled it. */
  fire(type: string, detail: unknown): boolean {
    if (type === 'change' && this.#isControl) {
      this.#fireLater('input', detail);
      if (this.#dragging || this.#typing?.eventPhase) this.#owed = [detail];
      else {
        this.#owed = undefined;
        this.#fireLater('change', detail);
      }
      return true;
    }
    // The native click that it reports is on its way to the host already.
    if (type === 'click' && detail instanceof Event) return true;
    return this.#host.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));
  }
}
