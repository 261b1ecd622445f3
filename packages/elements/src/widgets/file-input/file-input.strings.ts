/** All that a FileInput shows or announces. */
export const fileInputStrings = {
  promptOne: 'Choose a file, or drop or paste it here',
  promptMany: 'Choose files, or drop or paste them here',
  remove: (name: string) => `Remove ${name}`,
  type: (name: string, kinds: string) => `${name} is of the wrong type. Allowed: ${kinds}.`,
  size: (name: string, limit: string) => `${name} is larger than ${limit}.`,
  count: (name: string, limit: string) => `${name} was not added: the limit is ${limit}.`,
  more: (count: string) => `Others that were refused: ${count}.`,
};

/** Why a FileInput refused a folder. */
export const folderStrings = {
  single: (name: string) => `${name} is a folder. Choose one file.`,
  empty: (name: string) => `The folder ${name} has no files.`,
  large: (name: string, limit: string) => `The folder ${name} has more than ${limit} items.`,
  unreadable: (name: string) => `The folder ${name} could not be read.`,
};
