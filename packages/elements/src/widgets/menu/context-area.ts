import { isOverlay } from '../../shared/focus/focus.js';
import type { Point } from './aim.js';

/** How the user asked for a context menu. */
export interface ContextRequest {
  readonly target: Element;
  /** Where the pointer was. The keyboard gives none. */
  readonly point?: Point;
}

const LONG_PRESS = 500;
/** The pixels that a finger may drift in a long press. */
const DRIFT = 10;

/** The presses that an area has taken, which one around it must leave alone. */
const taken = new WeakSet<Event>();

/** Calls `open` on a right click, a long press, Shift+F10 or the menu key. Returns what stops that. */
export function watchContext(
  area: HTMLElement,
  enabled: () => boolean,
  open: (request: ContextRequest) => void,
): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const targetOf = (event: Event): Element => event.composedPath()[0] as Element;
  // An overlay that is written in the area shows apart from it, and so is no part of it.
  const isOurs = (event: Event): boolean => {
    const path = event.composedPath();
    return enabled() && !path.slice(0, path.indexOf(area)).some(isOverlay);
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let start: Point = { x: 0, y: 0 };
  let held = false;
  const cancel = (): void => clearTimeout(timer);

  const onContext = (event: MouseEvent): void => {
    if (event.defaultPrevented || !isOurs(event)) return;
    event.preventDefault();
    cancel();
    // Android answers a long press with this event as well.
    if (!held) open({ target: targetOf(event), point: { x: event.clientX, y: event.clientY } });
  };
  const onKey = (event: KeyboardEvent): void => {
    const asks = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (!asks || event.defaultPrevented || !isOurs(event)) return;
    event.preventDefault();
    open({ target: targetOf(event) });
  };
  const onPress = (event: PointerEvent): void => {
    cancel();
    held = false;
    if (event.pointerType === 'mouse' || !event.isPrimary || taken.has(event) || !isOurs(event))
      return;
    taken.add(event);
    const target = targetOf(event);
    start = { x: event.clientX, y: event.clientY };
    timer = setTimeout(() => {
      held = true;
      open({ target, point: start });
    }, LONG_PRESS);
  };
  const onMove = ({ clientX, clientY, pointerType }: PointerEvent): void => {
    // A mouse that rests elsewhere says nothing of the finger.
    if (pointerType === 'mouse') return;
    if (Math.hypot(clientX - start.x, clientY - start.y) > DRIFT) cancel();
  };
  const onLift = (event: TouchEvent): void => {
    // The click that would follow lands on the menu, or takes the focus from it.
    if (held && event.cancelable) event.preventDefault();
    held = false;
  };
  area.addEventListener('contextmenu', onContext, { signal });
  area.addEventListener('keydown', onKey, { signal });
  area.addEventListener('pointerdown', onPress, { signal });
  area.addEventListener('pointermove', onMove, { signal });
  area.addEventListener('pointerup', cancel, { signal });
  area.addEventListener('pointercancel', cancel, { signal });
  area.addEventListener('touchend', onLift, { signal });
  return () => {
    cancel();
    listening.abort();
  };
}
