import { css, type Style } from '@tansy/html';
import { dragsAlong } from '../../shared/base/drag-start.js';
import { isRtl } from '../../shared/focus/arrow-keys.js';
import type { Column } from './column.js';

const CHECKS = 44;
const NARROWEST = 48;
const WIDEST = 2000;
/** The least that a column with no width gets. */
const SHARE = 128;
/** Pinned columns scroll like the others when they would leave less room than this. */
const ROOM = 120;

/** Columns in the order that they show. */
export function pinnedOrder<Row>(columns: readonly Column<Row>[]): Column<Row>[] {
  const rank = ({ pinned }: Column<Row>): number => (pinned === 'start' ? -1 : pinned ? 1 : 0);
  return columns.toSorted((a, b) => rank(a) - rank(b));
}

/** Where the pinned cell of a column sticks. */
export function pinStyle(side: 'start' | 'end', at: number): Style {
  const offset = `var(--pin-${at})`;
  return side === 'start' ? css().insetInlineStart(offset) : css().insetInlineEnd(offset);
}

/** The widths of a table's columns. They reach the page as variables, so a drag renders nothing. */
export class ColumnLayout<Row> {
  readonly #widths = new Map<string, number>();
  #grid: HTMLElement | undefined;
  /** `null` is the column of checkboxes. */
  columns: readonly (Column<Row> | null)[] = [];
  /** How much of each side the pinned columns cover. */
  covered = { start: 0, end: 0 };
  #room = Infinity;

  /** The grid's `style`. */
  style(): string {
    const { columns } = this;
    const widths = columns.map((column) =>
      column
        ? (this.#widths.get(column.id) ?? column.width ?? (column.pinned && SHARE + 32))
        : CHECKS,
    );
    const variables = new Map<string, string>();
    const set = (name: string, value: string): void => void variables.set(name, value);
    const tracks = widths.map((width) => (width ? `${+width}px` : `minmax(${SHARE}px, 1fr)`));
    set('--columns', tracks.join(' '));
    set('--least', `${widths.reduce<number>((sum, width) => sum + (Number(width) || SHARE), 0)}px`);
    const covered = { start: 0, end: 0 };
    const pin = (side: 'start' | 'end', at: number): void => {
      if (this.sideOf(at) !== side) return;
      set(`--pin-${at}`, `${covered[side]}px`);
      covered[side] += widths[at]!;
    };
    columns.forEach((_, at) => (pin('start', at), pin('end', columns.length - 1 - at)));
    const cramped = this.#room - covered.start - covered.end < ROOM;
    if (cramped) columns.forEach((_, at) => set(`--pin-${at}`, 'auto'));
    this.covered = cramped ? { start: 0, end: 0 } : covered;
    return [...variables].map((variable) => variable.join(':')).join(';');
  }

  #apply(): void {
    if (this.#grid) this.#grid.style.cssText = this.style();
  }

  /** For the grid's `.onMount()`. */
  readonly follow = (grid: HTMLElement): (() => void) => {
    this.#grid = grid;
    const observer = new ResizeObserver(() => {
      this.#room = grid.clientWidth;
      this.#apply();
    });
    observer.observe(grid);
    return () => observer.disconnect();
  };

  /** The side that a column is pinned to. The checkboxes go with the column after them. */
  sideOf(at: number): 'start' | 'end' | undefined {
    const column = this.columns[at];
    if (column !== null) return column?.pinned;
    return this.columns[at + 1]?.pinned === 'start' ? 'start' : undefined;
  }

  /** Sets a width, within limits, and returns it. */
  resize(id: string, width: number): number {
    this.#widths.set(id, Math.round(Math.max(NARROWEST, Math.min(width, WIDEST))));
    this.#apply();
    return this.#widths.get(id)!;
  }

  /** Follows a drag of the handle of a header. */
  drag(event: PointerEvent, id: string, done: (width: number) => void): void {
    if (event.button) return;
    const handle = event.currentTarget as HTMLElement;
    const start = handle.parentElement!.offsetWidth;
    const atEnd = handle.parentElement!.dataset.pinned === 'end';
    const sign = isRtl(handle) === atEnd ? 1 : -1;
    const dragging = new AbortController();
    const { signal } = dragging;
    let width = start;
    const move = (now: PointerEvent): void => {
      if (width === start && !dragsAlong(event, now, false)) return;
      width = this.resize(id, start + sign * (now.clientX - event.clientX));
    };
    const end = (): void => {
      dragging.abort();
      if (width !== start) done(width);
    };
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
    handle.addEventListener('pointermove', move, { signal });
    handle.addEventListener('lostpointercapture', end, { signal });
  }
}
