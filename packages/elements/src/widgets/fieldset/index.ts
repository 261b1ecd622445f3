export { Field, type FieldProps } from './field.js';
export { Fieldset, type FieldsetProps } from './fieldset.js';
