/** What both a Select and a Combobox show or announce. */
export const choiceStrings = {
  clear: (label: string) => `Clear ${label}`,
  empty: 'No options',
};
