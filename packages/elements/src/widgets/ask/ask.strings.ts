/** The buttons of the dialogs that ask a question. */
export const askStrings = { confirm: 'OK', cancel: 'Cancel' };
