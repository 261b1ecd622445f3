/** All that a Markdown shows or announces. */
export const markdownStrings = {
  tooLong: (limit: string) => `This text is too long to show. The limit is ${limit} characters.`,
  tooDeep: (limit: string) => `This text nests too deeply to show. The limit is ${limit} levels.`,
};

/** The names of a Markdown's footnotes, and of their links. */
export const footnotesStrings = {
  footnotes: 'Footnotes',
  backToText: (number: string) => `Back to reference ${number}`,
};
