import { isRtl } from '../focus/arrow-keys.js';

/** Every place for a popup beside its trigger, for a widget's `static props`. */
export const PLACEMENTS = [
  'top',
  'top-start',
  'top-end',
  'bottom',
  'bottom-start',
  'bottom-end',
  'start',
  'end',
] as const;

/** Where a popup goes if there is room. `start` and `end` follow the direction of the text. */
export type PopupPlacement = (typeof PLACEMENTS)[number];

/** A placement with `start` and `end` as the sides that they are at `anchor`. */
export function physical(
  placement: PopupPlacement,
  anchor: Element,
): Exclude<PopupPlacement, 'start' | 'end'> | 'left' | 'right' {
  if (placement !== 'start' && placement !== 'end') return placement;
  return (placement === 'start') === isRtl(anchor) ? 'right' : 'left';
}
