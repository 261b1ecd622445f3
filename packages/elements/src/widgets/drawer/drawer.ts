import type { PropDeclarations } from '@tansy/core';
import type { Child } from '@tansy/html';
import type { WidgetMsg } from '../../shared/base/widget.js';
import { type DialogProps, dialogProps, ModalWidget } from '../../shared/overlay/modal-widget.js';
import { drawerParts as parts } from './drawer.styles.js';

/** The props of a {@link Drawer}. */
export interface DrawerProps extends DialogProps {
  /** The edge of the screen that it comes from. `start` and `end` follow the direction of the text. */
  side?: 'start' | 'end' | 'top' | 'bottom';
}

/** A Dialog at an edge of the screen: `Drawer.build().heading('Filters').side('start').open(filtering)`. */
export class Drawer extends ModalWidget<DrawerProps> {
  static parts = parts;
  static props = {
    ...dialogProps,
    side: { kind: ['start', 'end', 'top', 'bottom'], default: 'end' },
  } as const satisfies PropDeclarations<DrawerProps>;
  static events = ['close'] as const;

  view(): Child<WidgetMsg> {
    return this.frame(parts).dataset('side', this.props.side);
  }
}
