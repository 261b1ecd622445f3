// What `#dev/core` is in development. off.ts has an empty twin of each export.
export { beginBirth, endBirth, keepAtom, localAtoms, noteSetUp } from '../hot/birth.js';
export { hotHeld, hotInline, hotStart, noteApp } from '../hot/swap.js';
export { forProps, watchAtom } from './atoms.js';
export { unwatchView, watchView } from './fields.js';
export {
  checkAlive,
  checkHydrated,
  checkOwner,
  checkPlacedOnce,
  checkRedefined,
  checkRoot,
  checkTarget,
  checkUpdate,
  warnOfStorage,
  watchInstanceof,
} from './misuse.js';
export { checkPlainProps, checkProps } from './props.js';
export { checkTaskLoop } from './task-loop.js';
export { expectRoute, noteUpdate } from './updates.js';
