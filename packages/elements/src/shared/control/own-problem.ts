import { languageOf } from '../../i18n/nearest.js';
import { stringsFor } from '../../i18n/translations.js';
import { fieldStrings } from './field.strings.js';

/** What the control in `root` says when it is required and empty. */
export function requiredMessage(root: HTMLElement): string {
  return stringsFor(languageOf(root), 'field', fieldStrings).required;
}

/** Why the control in `root` refuses its own value: it is required, say, or its text is no number. */
export function ownProblem(root: HTMLElement): string | undefined {
  const control = root.querySelector<HTMLInputElement>(':is(input, textarea, select):invalid');
  if (!control?.validity.valueMissing || control.validity.customError)
    return control?.validationMessage;
  return requiredMessage(root);
}
