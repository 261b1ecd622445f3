/** All that an Entry or a TextArea announces. */
export const textFieldStrings = {
  clear: (label: string) => `Clear ${label}`,
  reveal: 'Show password',
  count: (used: string) => `Characters: ${used}`,
  countOf: (used: string, limit: string) => `Characters: ${used} of ${limit}`,
};

/** What an Entry or a TextArea says of text that is too short or too long. */
export const lengthStrings = {
  tooShort: (limit: string) => `This is too short. The fewest characters allowed: ${limit}.`,
  tooLong: (limit: string) => `This is too long. The most characters allowed: ${limit}.`,
};
