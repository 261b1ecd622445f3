/** All that a PinEntry shows. */
export const pinEntryStrings = {
  incomplete: (length: string) => `Enter all ${length} characters.`,
  noCode: (length: string) => `No code of ${length} characters was found in that text.`,
};
