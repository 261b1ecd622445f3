export { Combobox, type ComboboxEvents, type ComboboxProps } from './combobox.js';
