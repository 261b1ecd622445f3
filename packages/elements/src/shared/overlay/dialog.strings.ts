/** All that a Dialog announces. */
export const dialogStrings = { close: 'Close' };
