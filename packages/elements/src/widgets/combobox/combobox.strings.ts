/** All that a Combobox shows or announces, besides the `choice` group. */
export const comboboxStrings = {
  toggle: (label: string) => `Show options for ${label}`,
  loading: 'Loading…',
  failed: 'The options could not be loaded.',
  retry: 'Try again',
  noMatches: 'No matches',
  count: (count: number) => (count === 1 ? '1 option' : `${count} options`),
  create: (text: string) => `Add “${text}”`,
  remove: (label: string) => `Remove ${label}`,
  added: (label: string) => `${label} added`,
  removed: (label: string) => `${label} removed`,
};
