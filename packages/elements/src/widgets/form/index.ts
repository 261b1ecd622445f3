export { createForm } from './create-form.js';
export { Form, type FormEvents, type FormProps } from './form.js';
export type { FormErrors, FormField, FormList, FormModel, FormOptions } from './form.types.js';
export type { FieldPath } from './paths.js';
