export { PinEntry, type PinEntryEvents, type PinEntryProps } from './pin-entry.js';
