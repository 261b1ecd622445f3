export { Splitter, type SplitterEvents, type SplitterProps } from './splitter.js';
