export { FileInput, type FileInputEvents, type FileInputProps } from './file-input.js';
