import type { PropDeclarations } from '@tansy/core';
import type { Child } from '@tansy/html';
import type { WidgetMsg } from '../../shared/base/widget.js';
import { dialogParts } from './dialog.styles.js';
import { type DialogProps, dialogProps, ModalWidget } from '../../shared/overlay/modal-widget.js';

/** A modal window: `Dialog.build().heading('Edit').open(editing).on('close', () => 'done').add(…)`. */
export class Dialog extends ModalWidget<DialogProps> {
  static parts = dialogParts;
  static props = dialogProps satisfies PropDeclarations<DialogProps>;
  static events = ['close'] as const;

  view(): Child<WidgetMsg> {
    return this.frame(dialogParts);
  }
}
