/** All that a Breadcrumb shows or announces. */
export const breadcrumbStrings = { label: 'Breadcrumb' };
