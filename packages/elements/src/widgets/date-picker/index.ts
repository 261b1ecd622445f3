export { DatePicker, type DatePickerEvents, type DatePickerProps } from './date-picker.js';
