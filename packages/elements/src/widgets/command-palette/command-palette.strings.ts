/** All that a CommandPalette shows or announces, besides the `shortcut` group. */
export const commandPaletteStrings = {
  placeholder: 'Search commands…',
  empty: 'No commands found',
  close: 'Close',
  count: (count: number) => (count === 1 ? '1 command' : `${count} commands`),
};
