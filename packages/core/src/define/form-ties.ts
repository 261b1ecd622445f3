import { afterRenders } from './after-renders.js';
import type { Definition } from './definition.js';
import { followFieldsets, SlottedFieldset } from './fieldset.js';
import { OuterForm } from './outer-form.js';
import { HostValidity } from './validity.js';

/** Keeps a host's ties to forms in step with its markup: its validity, its form and its fieldset. */
export class FormTies {
  readonly validity: HostValidity | undefined;
  readonly #host: HTMLElement;
  readonly #form: OuterForm | undefined;
  readonly #fieldset: SlottedFieldset | undefined;
  #isDue = false;

  constructor(
    host: HTMLElement,
    { shadow, isControl, isButton }: Definition,
    internals: ElementInternals | undefined,
    read: (prop: string) => unknown,
  ) {
    this.#host = host;
    if (shadow) this.#fieldset = new SlottedFieldset(host);
    if (isControl || isButton) this.#form = new OuterForm(host, isButton);
    if (!internals) return;
    this.validity = new HostValidity(host, internals, read);
    // Before the page's listeners, which may ask the form.
    for (const type of ['input', 'change'])
      host.addEventListener(
        type,
        ({ target }) => (target === host ? this.update() : this.updateLater()),
        true,
      );
    // A render that no message caused, as for another language.
    const watched = { subtree: true, childList: true, attributeFilter: ['disabled', 'required'] };
    new MutationObserver(() => this.updateLater()).observe(host, watched);
  }

  update(): void {
    this.#fieldset?.update();
    if (!this.#form) return;
    this.#form.update();
    followFieldsets(this.#host);
    this.validity?.update();
  }

  /** Updates once the changes so far have rendered. */
  updateLater(): void {
    if (this.#isDue || !(this.#form ?? this.#fieldset)) return;
    this.#isDue = true;
    afterRenders(() => {
      this.#isDue = false;
      this.update();
    });
  }
}
