/** All that a Button announces. */
export const buttonStrings = { loading: 'Loading' };
