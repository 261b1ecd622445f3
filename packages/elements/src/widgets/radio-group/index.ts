export { RadioGroup, type RadioGroupEvents, type RadioGroupProps } from './radio-group.js';
