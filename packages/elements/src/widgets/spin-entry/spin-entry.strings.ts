/** All that a SpinEntry shows or announces. Numbers come formatted. */
export const spinEntryStrings = {
  decrement: (label: string) => `Decrease ${label}`,
  increment: (label: string) => `Increase ${label}`,
  belowMin: (min: string) => `Enter ${min} or more.`,
  aboveMax: (max: string) => `Enter ${max} or less.`,
  ambiguous: (example: string) => `The separator can be read two ways. Write it like ${example}.`,
  grouping: (example: string) => `A separator is out of place. Write it like ${example}.`,
  notNumber: (example: string) => `This is not a number. Write it like ${example}.`,
  several: () => 'This is more than one number. Enter just one.',
  sign: () => 'The sign is unclear. For a negative number, put one minus in front.',
  symbol: (example: string) =>
    `This field does not take that unit or text. Write it like ${example}.`,
  tooLong: (limit: string) => `This is too long. Use at most ${limit} characters.`,
  tooPrecise: () => 'This has more digits than can be kept exactly.',
};
