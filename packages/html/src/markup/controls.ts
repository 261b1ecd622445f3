// A form control's state is in properties, which markup can give only as the control's defaults.
import { find, type Link, put, type Spec } from '../builders/spec.js';
import { stateFor } from '../render/binding.js';

/** The state that a control's view gives it, with the value of the atom that it is bound to. */
export function stateOf({ $attributes, $extras }: Spec): Link<unknown> | undefined {
  const { controlled, bound } = $extras ?? {};
  if (!bound) return controlled;
  const type = find($attributes, 'type')?.value.toLowerCase() ?? '';
  const value = find($attributes, 'value')?.value ?? 'on';
  return stateFor({ type, value }, controlled, bound.get());
}

const textOf = (value: unknown): string => String((value as string | null) ?? '');

/** An input's attributes, with those that show its state. A password is never written out. */
export function inputAttributes(spec: Spec, state: Link<unknown> | undefined): Spec['$attributes'] {
  let { $attributes: attributes } = spec;
  const [value, checked] = [find(state, 'value'), find(state, 'checked')];
  if (checked) attributes = put(attributes, 'checked', checked.value ? '' : undefined);
  if (!value) return attributes;
  const isSecret = /^(password|file)$/i.test(find(attributes, 'type')?.value ?? '');
  return put(attributes, 'value', isSecret ? undefined : textOf(value.value));
}

/** The text that a `<textarea>` shows, if it is not its children. */
export function textareaText(spec: Spec, state: Link<unknown> | undefined): string | undefined {
  const given = find(state, 'value') ?? find(spec.$extras?.props, 'defaultValue');
  return given && textOf(given.value);
}

/** The values of the options that a `<select>` picks, if its view says. */
export function picksOf(state: Link<unknown> | undefined): unknown[] | undefined {
  const given = find(state, 'value');
  return given && (Array.isArray(given.value) ? given.value : [textOf(given.value)]);
}
