/** All that a Tag shows or announces. */
export const tagStrings = { remove: (label: string) => `Remove ${label}` };
