/** All that a Rating announces. Numbers come formatted. */
export const ratingStrings = {
  stars: (count: string, max: string) => `${count} out of ${max}`,
};
