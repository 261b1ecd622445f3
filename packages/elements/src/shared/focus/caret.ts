import { isRtl } from './arrow-keys.js';

/** Whether a control has a caret. */
export function isTextField(control: HTMLElement): boolean {
  return control.isContentEditable || control.matches(':is(input, textarea):read-write');
}

/**
 * Whether there is text on one side of the caret, in a field that does not give its position: an
 * email or number input, or editable content. It selects a character that way, and then undoes that.
 */
function hasTextBeside(field: HTMLElement, forward: boolean): boolean {
  const selection = field.ownerDocument.getSelection()!;
  const [out, back] = forward ? ['forward', 'backward'] : ['backward', 'forward'];
  if (String(selection)) return true;
  selection.modify('extend', out, 'character');
  if (!String(selection)) return false;
  selection.modify('extend', back, 'character');
  return true;
}

/**
 * Whether a text field needs this key for its caret. At the edge of its text, it lets an arrow go.
 * It is `undefined` where the browser hides the caret altogether, as Firefox does in an email input.
 */
export function movesCaret(field: HTMLElement, key: string): boolean | undefined {
  if (!key.startsWith('Arrow')) return true;
  const forward = /Up|Down/.test(key)
    ? key === 'ArrowDown'
    : (key === 'ArrowLeft') === isRtl(field);
  const { selectionStart: start, selectionEnd: end, value } = field as HTMLInputElement;
  if (start != null) return start !== end || (forward ? start < value.length : start > 0);
  if (hasTextBeside(field, forward)) return true;
  return value && !hasTextBeside(field, !forward) ? undefined : false;
}

/** For a `keydown`: runs `then` if the key turns out to leave the caret where it was. */
export function ifCaretStays(field: HTMLElement, then: () => void): void {
  let moved = false;
  const note = (): void => void (moved = true);
  const decide = (): void => {
    field.removeEventListener('selectionchange', note);
    if (!moved && field.matches(':focus')) then();
  };
  field.addEventListener('selectionchange', note);
  // Twice, since the key queues its `selectionchange` after the first timer is set.
  setTimeout(() => setTimeout(decide));
}
