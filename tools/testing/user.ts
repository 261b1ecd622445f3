import { drive } from './driver.js';
import { afterTest, until } from './page.js';

/** A position in the viewport, or the middle of an element. */
export type Point = Element | [x: number, y: number];

/** The viewport position of a point. An element is scrolled into view first. */
export function positionOf(point: Point): [number, number] {
  if (Array.isArray(point)) return point;
  point.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = point.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Presses keys in turn: `press('ArrowUp', 'Control+a')`. */
export async function press(...keys: string[]): Promise<void> {
  for (const key of keys) await drive('press', key);
}

/** Holds a key down until it has repeated so many times. */
export function holdKey(key: string, repeats: number): Promise<void> {
  return drive('holdKey', key, repeats);
}

/** Types text, key by key. */
export function type(text: string): Promise<void> {
  return drive('type', text);
}

/** Clicks with the mouse. */
export function click(point: Point): Promise<void> {
  return drive('click', positionOf(point));
}

/** Clicks twice, quickly. */
export function doubleClick(point: Point): Promise<void> {
  return drive('doubleClick', positionOf(point));
}

/** Clicks with the mouse's other button. */
export function rightClick(point: Point): Promise<void> {
  return drive('rightClick', positionOf(point));
}

/** Moves the mouse. */
export function hover(point: Point): Promise<void> {
  return drive('hover', positionOf(point));
}

/** Moves the mouse, then holds its button down. */
export async function mouseDown(point: Point): Promise<void> {
  await hover(point);
  await drive('mouseDown');
}

/** Releases the mouse button, after moving to `point` if one is given. */
export async function mouseUp(point?: Point): Promise<void> {
  if (point) await hover(point);
  await drive('mouseUp');
}

/** Turns the mouse wheel. A negative `deltaY` is away from the user. */
export function wheel(point: Point, deltaY: number): Promise<void> {
  return drive('wheel', positionOf(point), deltaY);
}

/** Drops files from the desktop. Each holds its own path as text; one that ends in `/` is a folder. */
export function dropFiles(point: Point, paths: readonly string[]): Promise<void> {
  return drive('dropFiles', positionOf(point), paths);
}

/** Taps with a finger. */
export function tap(point: Point): Promise<void> {
  return drive('tap', positionOf(point));
}

/** Taps with a pen. */
export function penTap(point: Point): Promise<void> {
  return drive('penTap', positionOf(point));
}

/** Keeps a finger down until `condition` holds. */
export async function touchUntil(point: Point, condition: () => unknown): Promise<void> {
  await drive('touchDown', positionOf(point));
  await until(condition);
  await drive('touchUp');
}

/** Draws a finger across the page. */
export function swipe(from: Point, to: Point): Promise<void> {
  return drive('swipe', positionOf(from), positionOf(to));
}

/** A {@link swipe} that the browser may take for a scroll. */
export async function pan(from: Point, to: Point): Promise<void> {
  await drive('scrollsByTouch');
  await swipe(from, to);
}

/** Pastes text into the focused field, through the clipboard. */
export async function paste(text: string): Promise<void> {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData!.setData('text/plain', text);
    event.preventDefault();
  };
  window.addEventListener('copy', fill, { once: true, capture: true });
  await press('ControlOrMeta+c', 'ControlOrMeta+v');
}

/** Shows unfinished text from an input method editor in the focused field. */
export function compose(text: string): Promise<void> {
  afterTest(() => drive('cancelComposing'));
  return drive('compose', text);
}

/** Ends a composition with its final text. */
export function finishComposing(text: string): Promise<void> {
  return drive('finishComposing', text);
}
