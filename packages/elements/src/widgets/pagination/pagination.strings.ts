/** All that a Pagination shows or announces. */
export const paginationStrings = {
  label: 'Pages',
  previous: 'Previous page',
  next: 'Next page',
  page: (number: string) => `Page ${number}`,
};
