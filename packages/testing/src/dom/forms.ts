import { fill, stateOf, type View, works, wrap } from './patch.js';

function labelsOf(host: HTMLElement): HTMLLabelElement[] {
  return [...(host.getRootNode() as ParentNode).querySelectorAll('label')].filter((label) =>
    label.hasAttribute('for') ? label.htmlFor === host.id : label.contains(host),
  );
}

const INVALID = /^((?:[^,()]|\([^()]*\))*):invalid$/;

function isInvalid(element: Element): boolean {
  const { willValidate, validity } = element as HTMLInputElement;
  if (willValidate) return !validity.valid;
  return (
    element.matches('form, fieldset') &&
    [...element.querySelectorAll('[name], [required]')].some(isInvalid)
  );
}

/** `:invalid` at the end of a selector, which is how a form finds what its controls refuse. */
function fillInvalid({ Element: { prototype } }: View): void {
  wrap(prototype, 'matches', (element, matches, selector: string) => {
    const [, rest] = INVALID.exec(selector) ?? [];
    return rest === undefined ? matches(selector) : matches(anyOf(rest)) && isInvalid(element);
  });
  wrap(prototype, 'querySelector', (element, find, selector: string) => {
    const [, rest] = INVALID.exec(selector) ?? [];
    if (rest === undefined) return find(selector);
    return [...element.querySelectorAll(anyOf(rest))].find(isInvalid) ?? null;
  });
}

const anyOf = (selector: string): string => selector.replace(/(^|[\s>+~])$/, '$1*');

function validationOf(host: HTMLElement, view: View): object {
  let [flags, message]: [ValidityStateFlags, string] = [{}, ''];
  const isValid = (): boolean => !Object.values(flags).includes(true);
  const isChecked = (): boolean =>
    !host.closest('fieldset[disabled]') && !host.matches('[disabled], [readonly]');
  const check = (): boolean => {
    if (isValid() || !isChecked()) return true;
    host.dispatchEvent(new view.Event('invalid', { cancelable: true }));
    return false;
  };
  return {
    setValidity(given: ValidityStateFlags, text = '') {
      [flags, message] = [given, text];
    },
    get validity() {
      return { ...flags, valid: isValid() };
    },
    get validationMessage() {
      return message;
    },
    get willValidate() {
      return isChecked();
    },
    checkValidity: check,
    reportValidity: check,
  };
}

/** What a custom element needs for its form, its labels and its validity, and `execCommand`, which declines. */
export function fillForms(view: View): void {
  if (!works(view, '<input required>', (input) => input.matches(':invalid'))) fillInvalid(view);
  fill(view.document, { execCommand: () => false });
  const { prototype } = view.HTMLElement;
  fill(prototype, { attachInternals: () => ({}) });
  if (view.ElementInternals && 'form' in view.ElementInternals.prototype) return;
  stateOf(prototype, 'internals', () =>
    wrap(prototype, 'attachInternals', (host, attach) => {
      const internals = attach() as object;
      fill(internals, {
        get form() {
          const id = host.getAttribute('form');
          return id === null ? host.closest('form') : host.ownerDocument.getElementById(id);
        },
        get labels() {
          return labelsOf(host);
        },
      });
      fill(internals, validationOf(host, view));
      return internals;
    }),
  );
}
