const TYPES = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;

function swallow(event: MouseEvent): void {
  if (event.detail > 1) {
    event.preventDefault();
    event.stopImmediatePropagation();
  } else if (event.type === 'mousedown') {
    for (const type of TYPES)
      (event.currentTarget as Window).removeEventListener(type, swallow, true);
  }
}

/**
 * Call it for a click that takes its own target away. The rest of a double click is then ignored,
 * which would land on whatever has come under the pointer.
 */
export function ignoreRepeats({ detail, view }: UIEvent): void {
  if (detail) for (const type of TYPES) view?.addEventListener(type, swallow, true);
}
