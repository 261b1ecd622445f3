/** All that a Tree shows or announces. */
export const treeStrings = {
  failed: 'Could not be loaded. Open it to try again.',
  noMatches: 'No matches',
};
