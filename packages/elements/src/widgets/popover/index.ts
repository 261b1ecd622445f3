export { Popover, type PopoverEvents, type PopoverProps } from './popover.js';
