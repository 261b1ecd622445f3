// What the user did to a server's page before its script ran.
import { find, type Spec } from '../../builders/spec.js';
import { flush } from '../commit.js';
import { keepText } from './adopter.js';

type Field = HTMLInputElement;

/** A control that the user has changed. */
export interface Edit {
  node: Element;
  /** Gives a control the state that the user left. */
  readonly apply: (node: Element) => void;
  /** Lets renders write to it again. */
  release?: () => void;
}

const UNTYPED = /^(checkbox|radio|hidden|submit|reset|button|image)$/;

function isTypedInto(field: Field): boolean {
  if (field.value === field.defaultValue || UNTYPED.test(field.type)) return false;
  if (field.localName === 'textarea')
    return field.value !== field.defaultValue.replace(/\r\n?/g, '\n');
  // A browser tidies a default, as when it keeps it within a range.
  const untouched = document.createElement('input');
  for (const name of ['min', 'max', 'step', 'multiple', 'value', 'type'])
    if (field.hasAttribute(name)) untouched.setAttribute(name, field.getAttribute(name)!);
  return field.value !== untouched.value;
}

function pickOf(select: HTMLSelectElement): Edit | undefined {
  const options = [...select.options];
  const sent = options.filter((option) => option.defaultSelected);
  if (!select.multiple) sent.splice(0, sent.length - 1);
  if (!sent.length && !select.multiple && select.size < 2)
    sent.push(
      ...options.filter((option) => !option.matches('[disabled], [disabled] > *')).slice(0, 1),
    );
  if (options.every((option) => option.selected === sent.includes(option))) return undefined;
  const values = [...select.selectedOptions].map((option) => option.value);
  const apply = (node: Element): void => {
    for (const option of (node as HTMLSelectElement).options)
      option.selected = values.includes(option.value);
  };
  return { node: select, apply };
}

/** What the user has done to a control, if anything. Ask before its defaults change. `isChosen` is for a radio button that they picked. */
export function editOf(control: Element, isChosen: boolean): Edit | undefined {
  if (control.localName === 'select') return pickOf(control as HTMLSelectElement);
  const field = control as Field;
  const { value, files, type } = field;
  const checked = isChosen || field.checked;
  if (isChosen || (type === 'checkbox' && checked !== field.defaultChecked))
    return { node: field, apply: (node) => void ((node as Field).checked = checked) };
  if (!isTypedInto(field)) return undefined;
  // A render may empty the list itself.
  const chosen = files && new DataTransfer();
  for (const file of files ?? []) chosen!.items.add(file);
  const apply = (node: Element): void => {
    if (chosen) (node as Field).files = chosen.files;
    else if ((node as Field).value !== value) (node as Field).value = value;
  };
  // Writing it back later would end a composition, and lose the steps to undo.
  return { node: field, apply, release: keepText(field) };
}

/** Gives a control the defaults that its view does. A server's were the only way to show its state. */
export function restoreDefaults(
  node: Element,
  { $attributes: attributes, $extras: extras }: Spec,
): void {
  const field = node as Field;
  const restore = (name: 'value' | 'checked' | 'selected'): void => {
    const wanted = find(attributes, name)?.value ?? null;
    if (node.getAttribute(name) === wanted) return;
    const isGiven = name === 'selected' || extras?.bound || find(extras?.controlled, name);
    // A state that has been set no longer follows the attribute.
    if (isGiven && field.type !== 'file') Reflect.set(node, name, Reflect.get(node, name));
    if (wanted === null) node.removeAttribute(name);
    else node.setAttribute(name, wanted);
  };
  if (node.localName === 'option') return restore('selected');
  if (node.localName === 'textarea' && (extras?.bound || extras?.controlled))
    Reflect.set(node, 'value', field.value);
  if (node.localName !== 'input') return;
  restore('checked');
  // Chrome warns of a colour that loses its default.
  if (field.type === 'color' && !find(attributes, 'value')) return;
  // The value of these is their attribute.
  if (!UNTYPED.test(field.type) || !find(extras?.controlled, 'value')) restore('value');
}

/** The control in `root` that has taken the place of one that was rebuilt. */
function heirOf(old: Element, root: ParentNode): Element | undefined {
  const { name, type, value, id } = old as Field;
  const alike = [...root.querySelectorAll<Field>(old.localName)].filter(
    (each) =>
      each.name === name && each.type === type && (!UNTYPED.test(type) || each.value === value),
  );
  return alike.find((each) => id && each.id === id) ?? (alike.length === 1 ? alike[0] : undefined);
}

function fire(node: Element, ...types: string[]): void {
  for (const type of types) {
    const Kind = type === 'input' ? InputEvent : /focus|blur/.test(type) ? FocusEvent : Event;
    node.dispatchEvent(new Kind(type, { bubbles: !/^(focus|blur)$/.test(type), composed: true }));
    flush();
  }
}

/** Notes the focus and the caret in `root`, and gives what tells the views of them and of each edit. */
export function prepareReplay(
  root: ParentNode,
): (edits: readonly Edit[], isOurs: (node: Element) => boolean) => void {
  const active = (root.getRootNode() as Partial<Document>).activeElement as Field | null;
  const { selectionStart, selectionEnd, selectionDirection, value } =
    active ?? ({} as Partial<Field>);
  return (edits, isOurs) => {
    const living = (node: Element): Element | undefined =>
      node.isConnected ? node : heirOf(node, root);
    const focused = (active && isOurs(active) && living(active)) as Field | false | undefined;
    const replay = ({ node: old, apply, release }: Edit): void => {
      const node = living(old);
      const isLeft = node && node !== focused;
      if (isLeft) fire(node, 'focus', 'focusin');
      if (node) apply(node);
      release?.();
      // For text that still has the focus, the browser sends `change` when it is left.
      if (node)
        fire(
          node,
          'input',
          ...(isLeft || !release || !old.matches(':read-write') ? ['change'] : []),
        );
      if (isLeft) fire(node, 'blur', 'focusout');
    };
    const hasFocus = (edit: Edit): boolean => edit.node === active;
    edits.filter((edit) => !hasFocus(edit)).forEach(replay);
    if (!focused) return;
    if ((root.getRootNode() as Partial<Document>).activeElement === focused)
      fire(focused, 'focus', 'focusin');
    else focused.focus({ preventScroll: true });
    edits.filter(hasFocus).forEach(replay);
    const hasMoved =
      focused.selectionStart !== selectionStart || focused.selectionEnd !== selectionEnd;
    if (selectionStart != null && hasMoved && focused.value === value)
      focused.setSelectionRange(selectionStart, selectionEnd!, selectionDirection ?? undefined);
  };
}
