const DELAY = 400;
const INTERVAL = 60;

/** Turns presses on a button into steps: one for a click or a tap, and many while it is held. */
export class Repeater {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #press: AbortController | undefined;
  /** Whether the press has stepped already, so that its click must not. */
  #stepped = false;

  /** Call on `pointerdown`. It repeats until the press ends, or the button can no longer be used. */
  press({ pointerType, currentTarget }: PointerEvent, step: () => void): void {
    const button = currentTarget as HTMLElement;
    const repeat = (wait: number): void => {
      if (!button.isConnected || button.matches(':disabled, [aria-disabled=true]')) return;
      this.#stepped = true;
      this.#timer = setTimeout(repeat, wait, INTERVAL);
      step();
    };
    this.stop();
    this.#stepped = false;
    const { signal } = (this.#press = new AbortController());
    const release = (event: Event): void => {
      // The field that had focus loses it to this press.
      if (event.type === 'blur' && event.target !== event.currentTarget) return;
      if (event.type !== 'pointerup' || !event.composedPath().includes(button)) {
        this.#stepped = false;
      }
      this.stop();
    };
    for (const type of ['pointerup', 'pointercancel', 'blur']) {
      button.ownerDocument.defaultView?.addEventListener(type, release, { signal, capture: true });
    }
    button.addEventListener('pointerleave', () => clearTimeout(this.#timer), { signal });
    // A long touch would open a menu. So does Control with a click on a Mac, which never releases.
    button.addEventListener(
      'contextmenu',
      (event) => (pointerType === 'mouse' ? release(event) : event.preventDefault()),
      { signal },
    );
    // A finger may be about to scroll.
    if (pointerType === 'mouse') repeat(DELAY);
    else this.#timer = setTimeout(repeat, DELAY, INTERVAL);
  }

  /** Call on `click`, which is all that some assistive technology sends. */
  click(step: () => void): void {
    if (!this.#stepped) step();
    this.#stepped = false;
  }

  /** Ends any press. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#press?.abort();
  }
}
