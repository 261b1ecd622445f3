/** All that a Tree shows or announces. */
export const treeStrings = {
  failed: 'Could not be loaded. Open it to try again.',
};

/** What a Tree with a filter shows. */
export const filterStrings = {
  noMatches: 'No matches',
};
