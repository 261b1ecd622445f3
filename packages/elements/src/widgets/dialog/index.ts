export { Dialog } from './dialog.js';
export type { DialogEvents, DialogProps } from '../../shared/overlay/modal-widget.js';
export type { DialogClose } from '../../shared/overlay/modal.js';
