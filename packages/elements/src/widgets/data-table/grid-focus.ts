import { ref } from '@tansy/html';
import { isRtl } from '../../shared/focus/arrow-keys.js';
import { type Cell, clampCell } from './grid-keys.js';
import type { RowKey } from './selection.js';

const CONTROLS = ':is(a[href], button, input, select, textarea, [tabindex]):not([data-column])';

/** Which cell of a grid is its tab stop. It stays with its row when the rows move. */
export class GridFocus {
  readonly grid = ref();
  active: Cell = { row: -1, column: 0 };
  #keys: readonly RowKey[] = [];
  #hadFocus = false;
  /** Where the focus is on its way to. Until it arrives, the page says that nothing has it. */
  #bound: Node | null = null;
  /** The controls in cells that are out of the tab order, each with the index that it had. */
  readonly #parked = new WeakMap<Element, string | null>();

  /** Call it in the view, with the keys of the rows that show. */
  track(keys: readonly RowKey[], columns: number): void {
    let { row } = this.active;
    if (keys !== this.#keys && row >= 0) {
      const moved = keys.indexOf(this.#keys[row]!);
      if (moved >= 0) row = moved;
    }
    this.#keys = keys;
    this.active = clampCell({ ...this.active, row }, keys.length, columns);
    // An editor that goes causes a second render, by when the focus has gone too.
    this.#hadFocus ||= !!this.grid.current?.matches(':focus-within');
  }

  /** The element of the active cell. */
  get element(): HTMLElement | undefined {
    const { row, column } = this.active;
    const selector = `:scope > * > [data-position="${row}"] [data-column="${column}"]`;
    return this.grid.current?.querySelector<HTMLElement>(selector) ?? undefined;
  }

  /** The cell that an event came from, and whether it came from a control in there. */
  cellOf(event: Event): (Cell & { inControl: boolean }) | undefined {
    const path = event.composedPath() as HTMLElement[];
    const inside = path.slice(0, path.indexOf(this.grid.current!));
    // From the outside in, since a cell may hold another table.
    const at = inside.findLastIndex((node) => node.dataset?.column);
    if (at < 0) return undefined;
    return {
      row: Number(inside.at(-2)!.dataset.position),
      column: Number(inside[at]!.dataset.column),
      inControl: inside
        .slice(0, at)
        .some((node) => node.matches?.(`${CONTROLS}, label, dialog, [popover], [contenteditable]`)),
    };
  }

  /** Focuses the active cell, and scrolls sideways until no pinned column covers it. */
  focus(covered: { start: number; end: number }): void {
    const { element } = this;
    const grid = this.grid.current;
    element?.focus({ preventScroll: true });
    if (!element || !grid) return;
    if (covered.start + covered.end && element.closest('[data-pinned]')) return;
    const [left, right] = isRtl(grid) ? [covered.end, covered.start] : [covered.start, covered.end];
    const edge = grid.getBoundingClientRect().left + grid.clientLeft;
    const box = element.getBoundingClientRect();
    const past = Math.max(0, box.right - (edge + grid.clientWidth - right));
    grid.scrollLeft += Math.min(box.left - (edge + left), past);
  }

  /** For the grid's `.onMount()`. It listens on the way down, as a control that is left may cause a render. */
  readonly follow = (grid: HTMLElement): (() => void) => {
    const note = ({ type, relatedTarget }: FocusEvent): void => {
      this.#bound = type === 'blur' ? (relatedTarget as Node | null) : null;
    };
    const types = ['blur', 'focus'] as const;
    for (const type of types) grid.addEventListener(type, note, true);
    return () => types.forEach((type) => grid.removeEventListener(type, note, true));
  };

  /** For the grid's `.onRender()`. Tab reaches only the controls of the active cell. */
  readonly settle = (grid: HTMLElement): void => {
    const { element } = this;
    // The row or the editor that had the focus has gone.
    if (this.#hadFocus && !this.#bound?.isConnected && document.activeElement === document.body)
      element?.focus({ preventScroll: true });
    this.#hadFocus = false;
    for (const control of grid.querySelectorAll<HTMLElement>(`[data-column] ${CONTROLS}`)) {
      const parked = this.#parked.get(control);
      if (!element?.contains(control)) {
        if (control.tabIndex < 0 || control.closest('[data-editing]')) continue;
        this.#parked.set(control, control.getAttribute('tabindex'));
        control.tabIndex = -1;
      } else if (this.#parked.delete(control)) {
        if (parked) control.setAttribute('tabindex', parked);
        else control.removeAttribute('tabindex');
      }
    }
  };
}
