export { SpinEntry, type SpinEntryEvents, type SpinEntryProps } from './spin-entry.js';
