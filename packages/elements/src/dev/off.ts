// What `#dev/elements` is in production. Bundlers drop a call of an empty function,
// and of one that returns its argument. on.ts leads to what each does in development.
export function checkButton(): void {}
export function checkEmptied(): void {}
export function checkHeading(): void {}
export function checkLabel(): void {}
export function warnOfBranch(): void {}
export function warnOfHiddenDialog(): void {}
export function warnOfIconMarkup(): void {}
export function warnOfLevel(): void {}
export function warnOfSearch(): void {}
export function warnOfSpace(): void {}
export function watchLabel(): void {}
