import { mainControl } from './labels.js';

type Read = (prop: string) => unknown;

const FLAGS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
] as const;

/** A widget gives its own rules to its input as a custom error. On the host, that flag is the page's. */
function flagFor(input: HTMLInputElement, read: Read): (typeof FLAGS)[number] {
  const [value, text] = [read('value') as number | null, input.value];
  if (read('required') && !text && !String(value ?? '')) return 'valueMissing';
  const given = input.role === 'spinbutton' ? Number(input.ariaValueNow ?? NaN) : (value ?? NaN);
  if (given < (read('min') as number)) return 'rangeUnderflow';
  if (given > (read('max') as number)) return 'rangeOverflow';
  if (text.length > (read('maxLength') as number)) return 'tooLong';
  if (text.length < ((read('minLength') ?? read('length')) as number)) return 'tooShort';
  return 'badInput';
}

/** Gives a control's host the validity of the native inputs inside it, and an error of the page's own. */
export class HostValidity {
  /** What the page gave to `setCustomValidity`. */
  custom = '';
  readonly #host: HTMLElement;
  readonly #internals: ElementInternals;
  readonly #read: Read;
  /** The host's last `invalid` event. */
  #event: Event | undefined;

  constructor(host: HTMLElement, internals: ElementInternals, read: Read) {
    this.#host = host;
    this.#internals = internals;
    this.#read = read;
    // A form asks the host and then its inputs, which must not report what a listener has taken on.
    host.addEventListener(
      'invalid',
      (event) => {
        if (event.target === host) this.#event = event;
        else if (this.#event?.defaultPrevented) event.preventDefault();
      },
      true,
    );
  }

  #refusing(): HTMLInputElement[] {
    const inputs = this.#host.querySelectorAll<HTMLInputElement>('input, textarea, select');
    return [...inputs].filter((input) => input.willValidate && !input.validity.valid);
  }

  /** Copies the inputs' validity to the host. */
  update(): void {
    const [input] = this.#refusing();
    const flags: ValidityStateFlags = { customError: !!this.custom };
    for (const flag of FLAGS) flags[flag] = !!input?.validity[flag];
    if (input && !FLAGS.some((flag) => flags[flag])) flags[flagFor(input, this.#read)] = true;
    // A simulated DOM may have neither the method nor a message.
    const message = this.custom || (input && (input.validationMessage || 'Invalid'));
    const anchor = message && (input ?? mainControl(this.#host));
    this.#internals.setValidity?.(flags, message, anchor || undefined);
  }

  /** Fires `invalid` if the host is, and has the widget show its own message. */
  check(method: 'checkValidity' | 'reportValidity'): boolean {
    const inputs = this.#refusing();
    if (!this.#internals[method]) return inputs.every((input) => input[method]());
    const isValid = this.#internals[method]();
    for (const input of inputs) input.checkValidity();
    return isValid;
  }
}
