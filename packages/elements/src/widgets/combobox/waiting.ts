/** A commit that is put off until a load says what the text means. */
export class Waiting {
  /** What asked for it. Leaving, which a submit counts as, drops text that means nothing. Enter keeps it. */
  by: 'enter' | 'leave' | undefined;
  /** Whether it was done, for a form that is being submitted. */
  outcome: Promise<boolean> | undefined;
  /** Whether the load failed, which leaves the text in the field. */
  failed = false;
  #resolve: ((done: boolean) => void) | undefined;

  get active(): boolean {
    return !!this.by;
  }

  start(by: 'enter' | 'leave'): void {
    this.by = by;
    this.failed = false;
    this.outcome ??= new Promise((resolve) => (this.#resolve = resolve));
  }

  end(done: boolean): void {
    this.#resolve?.(done);
    this.by = this.outcome = this.#resolve = undefined;
    this.failed = false;
  }

  fail(): void {
    this.end(false);
    this.failed = true;
  }
}
