export { Button, type ButtonEvents, type ButtonProps } from './button.js';
