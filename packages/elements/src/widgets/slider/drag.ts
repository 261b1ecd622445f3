import type { Scale } from './thumbs.js';

/** A pointer's hold on a thumb. */
export interface Drag {
  readonly press: PointerEvent;
  /** Takes hold, once a finger has shown that it is not scrolling. */
  begin: (() => void) | undefined;
  /** The values when it began. */
  readonly before: readonly number[];
  /** From the pointer to the middle of the thumb, which would otherwise jump. */
  readonly offset: number;
  /** Of two thumbs in one place, none is taken until the pointer shows its way. */
  thumb: number | undefined;
}

/** Whether values grow leftwards along a track. */
export function isMirrored(track: HTMLElement, vertical: boolean): boolean {
  return !vertical && getComputedStyle(track).direction === 'rtl';
}

/** The number under a pointer, which may be between steps or past an end. */
export function valueAt(
  { clientX, clientY }: PointerEvent,
  track: HTMLElement,
  vertical: boolean,
  { min, max }: Scale,
): number {
  const { left, right, bottom, width, height } = track.getBoundingClientRect();
  const along = isMirrored(track, vertical) ? right - clientX : clientX - left;
  const fraction = vertical ? (bottom - clientY) / (height || 1) : along / (width || 1);
  return min + fraction * (max - min);
}
