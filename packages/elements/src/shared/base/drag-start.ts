/** The pixels that a finger may drift in a tap. */
const DRIFT = 4;

/**
 * Whether the pointer that went down at `press` is dragging along an axis. A finger or a pen may be
 * about to scroll across it, so it has to show its way first.
 */
export function dragsAlong(press: PointerEvent, now: PointerEvent, vertical: boolean): boolean {
  if (press.pointerType !== 'touch' && press.pointerType !== 'pen') return true;
  const [x, y] = [Math.abs(now.clientX - press.clientX), Math.abs(now.clientY - press.clientY)];
  return vertical ? y > Math.max(x, DRIFT) : x > Math.max(y, DRIFT);
}
