import { presets, type Style } from '@tansy/html';
import { finish } from '@tansy/html/internal';

/** A carrier's input. It is at the foot of the control, where the browser then points its message. */
export const unseen: Style = finish(
  presets.visuallyHidden().insetBlockEnd(0).opacity(0).pointerEvents('none'),
);
