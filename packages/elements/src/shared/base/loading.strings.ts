/** What a busy Button and a Spinner announce. */
export const buttonStrings = { loading: 'Loading' };
