// What `#dev/elements` is in development. off.ts has an empty twin of each export.
export { checkButton, checkHeading, checkLabel, watchLabel } from './labels.js';
export {
  checkEmptied,
  warnOfBranch,
  warnOfHiddenDialog,
  warnOfIconMarkup,
  warnOfLevel,
  warnOfSearch,
  warnOfSpace,
} from './misuse.js';
