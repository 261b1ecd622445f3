export { Select, type SelectEvents, type SelectProps } from './select.js';
