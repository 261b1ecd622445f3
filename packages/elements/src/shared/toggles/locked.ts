import type { HtmlBuilder } from '@tansy/html';

/**
 * Makes a checkbox or a radio button read-only, which the attribute does not. A label, Space and the
 * arrow keys all act through a click, and the browser undoes one that is cancelled. Nothing cancels
 * one before the script has come, so a `change` handler has to ask as well.
 */
export function lockedIf(
  readonly: boolean | undefined,
  input: HtmlBuilder<'input'>,
): HtmlBuilder<'input'> {
  return readonly ? input.readonly().on('click', (event) => event.preventDefault()) : input;
}
