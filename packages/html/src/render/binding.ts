import { find, type Link, put } from '../builders/spec.js';

type Given = Link<unknown> | undefined;
type Kind = Pick<HTMLInputElement, 'type' | 'value'>;
type Option = HTMLOptionElement & { readonly $number?: number };

/** What a checkbox or a radio button stands for, as the view gave it: a number stays a number. */
function choiceOf(node: Kind, given: Given): unknown {
  const link = find(given, 'value');
  return link ? link.value : node.value;
}

/** The state of a control that shows `value`. */
export function stateFor(node: Kind, given: Given, value: unknown): Given {
  const choice = choiceOf(node, given);
  if (node.type === 'radio') return put(given, 'checked', value === choice);
  if (node.type !== 'checkbox') return put(given, 'value', value ?? null);
  return put(given, 'checked', Array.isArray(value) ? value.includes(choice) : Boolean(value));
}

/** The value for its atom, which holds `old` and held `first`, after the user has changed a control. */
export function valueFrom(
  node: HTMLInputElement,
  given: Given,
  old: unknown,
  first: unknown,
): unknown {
  const { type, checked, value } = node;
  const number = value === '' ? null : Number(value);
  const choice = choiceOf(node, given);
  if (type === 'radio') return checked ? choice : old;
  if (type === 'checkbox') {
    if (!Array.isArray(old)) return checked;
    return [...old.filter((each) => each !== choice), ...(checked ? [choice] : [])];
  }
  if (type === 'number' || type === 'range') return typeof old === 'string' ? value : number;
  if (node.localName !== 'select') return value;
  const picked: Option[] = [...(node as unknown as HTMLSelectElement).selectedOptions];
  if (node.multiple) return picked.map((each) => each.value);
  return typeof (old ?? first ?? picked[0]?.$number) === 'number' ? number : value;
}
