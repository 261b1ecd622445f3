/** All that a Form shows. */
export const formStrings = { failed: 'This could not be sent. Nothing was lost: try again.' };
