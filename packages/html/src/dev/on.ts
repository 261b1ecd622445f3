// What `#dev/html` is in development. off.ts has an empty twin of each export.
export { advice } from './advice.js';
export { checkNull, noteBound } from './emptied.js';
export { watchHandler } from './handlers.js';
export { watchControl } from './labels.js';
export { checkCascade } from './layers.js';
export { checkKeys, warnOfScriptText, warnOfScriptUrl } from './markup.js';
export { warnOfDifferences } from './differences.js';
export { checkFrames, warnOfBreakpoint, warnOfEscape } from './styles.js';
export { checkDom, checkLayer, checkStyleRoot } from './test-dom.js';
