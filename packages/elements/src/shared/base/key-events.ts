/** Whether a key belongs to an input method. Safari gives its last one away only by the code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The same, and keeps that Enter or Escape from also submitting a form or closing a dialog. */
export function leftToInputMethod(event: KeyboardEvent): boolean {
  if (!isComposing(event)) return false;
  if (event.key === 'Enter' || event.key === 'Escape') event.preventDefault();
  return true;
}

/** Whether the key is Tab, with or without Shift. WebKit on Linux has no name for it with Shift. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}
