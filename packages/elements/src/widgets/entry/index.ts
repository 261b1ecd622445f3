export { Entry, type EntryProps } from './entry.js';
