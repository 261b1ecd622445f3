export { alertDialog, type AskOptions, confirmDialog } from './ask.js';
export { promptDialog, type PromptOptions } from './prompt.js';
