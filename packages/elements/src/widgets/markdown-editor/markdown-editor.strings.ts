/** All that a MarkdownEditor shows or announces. */
export const markdownEditorStrings = {
  write: 'Write',
  preview: 'Preview',
  previewOf: (label: string) => `Preview of ${label}`,
  bold: 'Bold',
  italic: 'Italic',
  link: 'Link',
};
