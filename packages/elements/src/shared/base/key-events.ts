/** Whether a key belongs to an input method. Safari gives its last one away only by the code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether the key is Tab, with or without Shift. WebKit on Linux has no name for it with Shift. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}
