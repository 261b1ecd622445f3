/** All that a Tabs shows or announces. */
export const tabsStrings = { closable: 'Press Delete to close.' };
