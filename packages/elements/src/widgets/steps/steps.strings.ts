/** All that a Steps shows or announces. */
export const stepsStrings = { done: '(done)' };
