export { Checkbox, type CheckboxEvents, type CheckboxProps } from './checkbox.js';
