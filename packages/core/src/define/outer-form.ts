/** Has the native controls inside a host belong to the form that its `form` attribute names. */
export class OuterForm {
  readonly #host: HTMLElement;
  readonly #selector: string;
  readonly #passed = new WeakSet<Element>();

  constructor(host: HTMLElement, isButton: boolean) {
    this.#host = host;
    this.#selector = isButton ? 'button' : 'input, textarea, select';
    host.addEventListener('keydown', (event) => this.#onKey(event), true);
  }

  /** A group's radio buttons belong to no form, and would pass Enter to the one around them. */
  #onKey(event: KeyboardEvent): void {
    const host = this.#host as HTMLInputElement;
    if (event.key !== 'Enter' || event.defaultPrevented || !host.hasAttribute('form')) return;
    if (!(event.target as Element).matches('[type=radio]')) return;
    event.preventDefault();
    const root = host.getRootNode() as ParentNode;
    const defaults = root.querySelectorAll<HTMLButtonElement>(':default:is(button, [type=submit])');
    [...defaults].find((button) => button.form === host.form)?.click();
  }

  /** Passes the attribute on, but not to a control that the widget itself keeps out of any form. */
  update(): void {
    const id = this.#host.getAttribute('form');
    for (const control of this.#host.querySelectorAll(this.#selector)) {
      const old = control.getAttribute('form');
      if (old === id || (old !== null && !this.#passed.has(control))) continue;
      this.#passed.add(control);
      if (id === null) control.removeAttribute('form');
      else control.setAttribute('form', id);
    }
  }
}
