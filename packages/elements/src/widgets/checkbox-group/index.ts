export {
  CheckboxGroup,
  type CheckboxGroupEvents,
  type CheckboxGroupProps,
} from './checkbox-group.js';
