/** The names of the modifier keys, where a keyboard has words for them and not signs. */
export const shortcutStrings = { control: 'Ctrl', alt: 'Alt', shift: 'Shift', meta: 'Meta' };
