/** The way that a widget's items run. */
export type Orientation = 'horizontal' | 'vertical';

/** Every {@link Orientation}, for a widget's `static props`. */
export const ORIENTATIONS = ['horizontal', 'vertical'] as const;

/** Whether text runs from right to left at an element. */
export function isRtl(element: EventTarget | null): boolean {
  return getComputedStyle(element as Element).direction === 'rtl';
}

/** Where an arrow key, Home or End goes from `from`, in a ring of `count` items. Other keys go nowhere. */
export function indexForKey(
  event: KeyboardEvent,
  orientation: Orientation,
  from: number,
  count: number,
): number | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey, isComposing } = event;
  if (altKey || ctrlKey || metaKey || shiftKey || isComposing || !count) return undefined;
  const across = isRtl(event.currentTarget)
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];
  const [back, on] = orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : across;
  const to = { [back!]: from - 1, [on!]: from + 1, Home: 0, End: -1 }[key];
  return to === undefined ? undefined : (to + count) % count;
}
