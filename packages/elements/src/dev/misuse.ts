import type { Bindable } from '@tansy/html';
import { checkNull, show, warn } from '@tansy/html/internal';

/** A number is no step of the spacing scale. */
export function warnOfSpace(what: string, space: number): void {
  warn(
    `${what} ${space} was left out, as it is no step of the spacing scale. ` +
      `Give 0 to 8, or a length such as px(${space}).`,
  );
}

/** A Tree could not load the children of `value`. */
export function warnOfBranch(value: unknown, error: unknown): void {
  warn(`Tree: load failed for ${show(value)}. ${String(error)}`);
}

/** A Combobox could not load its options. */
export function warnOfSearch(error: unknown): void {
  warn(`Combobox: load failed. ${String(error)}`);
}

/** A HeaderBar's level is not 1 to 6. */
export function warnOfLevel(level: unknown): void {
  warn(`HeaderBar: ${show(level)} is no heading level, so 1 is used. Give 1 to 6.`);
}

/** An open dialog lies in content that is hidden. */
export function warnOfHiddenDialog(dialog: HTMLDialogElement): void {
  const name = dialog.ariaLabel ?? dialog.querySelector('h2')?.textContent;
  warn(
    `The dialog ${show(name)} is open inside hidden content, so it waits until that shows. ` +
      'Write it outside.',
  );
}

/** An icon was given as markup in a string. */
export function warnOfIconMarkup(text: string): void {
  warn(
    `The icon ${show(text)} was left out: text is read as a URL, and this is markup. ` +
      'Build it with svg.svg(), or wrap trusted markup in unsafeHtml().',
  );
}

interface Emptiable {
  readonly bind?: Bindable<unknown> & { readonly error?: unknown };
  readonly emptyValue?: unknown;
  readonly required?: boolean;
}

/** A control has changed its value, which may have put `null` into an atom that cannot hold it. */
export function checkEmptied(control: { readonly props: Emptiable }): void {
  const { bind, emptyValue, required } = control.props;
  // A form shows that a required field is empty, and is not sent.
  if (emptyValue !== undefined || (required && bind?.error)) return;
  const fix =
    'Say what it gets instead, as with .emptyValue(0), or allow it with .emptyValue(null).';
  checkNull(control.constructor.name, bind, fix);
}
