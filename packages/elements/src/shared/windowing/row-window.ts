import { invalidate } from '@tansy/core/internal';
import { html, type HtmlBuilder } from '@tansy/html';
import { firstRender } from '@tansy/html/internal';
import { uniqueId } from '../base/unique-id.js';
import { RowHeights } from './row-heights.js';
import { rowsBox } from './rows-box.styles.js';

/** Where a row is scrolled to. `nearest` moves as little as it can. */
export type RowAlign = 'nearest' | 'start' | 'center' | 'end';

/** Rows drawn beyond each edge. */
const OVERSCAN = 4;
/** A list this short is drawn whole, so that a screen reader can browse it. */
const SHORT = 40;
/** Well under what any browser lets a box be. A taller list scrolls faster than its scrollbar. */
const TALLEST = 6_000_000;

/**
 * Draws only the rows of a long list that are in view. Rows stay in normal flow, so they may differ
 * in height and sit in wrappers. In the view, mark each of `indexes()` with `row()` and put them in
 * `content()`, as a child of the box that scrolls.
 */
export class RowWindow {
  readonly #owner: object;
  readonly #id = uniqueId();
  #heights: RowHeights;
  /** Whether the estimate comes from real rows. */
  #calibrated = false;
  /** The height that a server's markup has. Measuring takes over from it, so it never changes. */
  #served: string | undefined;
  #content: HTMLElement | undefined;
  #top = 0;
  #viewport: number;
  readonly #header: boolean;
  #rows: ReadonlyMap<number, HTMLElement> = new Map();
  #drawn: [first: number, end: number] = [0, 0];
  /** The row to keep in view until the user scrolls. */
  #target: { index: number; align: RowAlign } | undefined;

  /**
   * `owner` is the Element to render again. The sizes, in pixels, are guesses for the first render.
   * `header` says that what comes before `content()` sticks to the top, and so covers rows.
   */
  constructor(owner: object, { row = 32, viewport = 300, header = false } = {}) {
    this.#header = header;
    this.#owner = owner;
    this.#heights = new RowHeights(0, row);
    this.#viewport = viewport;
  }

  /** Says how many rows there are. */
  resize(count: number): void {
    this.#heights.resize(count);
  }

  /** Brings a row into view with the next render. */
  scrollTo(index: number, align: RowAlign = 'nearest'): void {
    this.#target = { index, align };
  }

  /** The rows to draw, in order. The `pinned` ones are there even when out of view, to keep their state. */
  indexes(...pinned: (number | undefined)[]): number[] {
    this.#aim();
    const [first, end] = (this.#drawn = this.#range(OVERSCAN));
    const indexes = Array.from({ length: end - first }, (_, at) => first + at);
    for (const index of new Set(pinned.map((at) => at ?? -1))) {
      const outside = index < first || index >= end;
      if (outside && index >= 0 && index < this.#heights.count) indexes.push(index);
    }
    return indexes.toSorted((a, b) => a - b);
  }

  /** Marks the element of a row, whose style includes `windowRow`. */
  row(row: HtmlBuilder<'div'>, index: number): HtmlBuilder<'div'> {
    return row.dataset('row', `${this.#id}:${index}`);
  }

  /** The box that holds the rows, and is as tall as all of them. */
  content(): HtmlBuilder<'div'> {
    const { count, estimate } = this.#heights;
    if (firstRender && count > SHORT)
      this.#served = `block-size:${Math.min(count * estimate, TALLEST)}px`;
    const box = html.div().style(rowsBox).attr('style', this.#served);
    return box.role('none').onMount(this.#follow).onRender(this.settle);
  }

  #range(beyond: number): [first: number, end: number] {
    const heights = this.#heights;
    if (heights.count <= SHORT) return [0, heights.count];
    // Markup cannot scroll its box, so there the rows begin with the one at the top.
    const first = heights.indexAt(this.#top) - (firstRender ? 0 : beyond);
    const end = heights.indexAt(this.#top + this.#viewport) + 1 + beyond;
    return [Math.max(0, first), Math.min(heights.count, end)];
  }

  /** Moves the window to its target, and keeps it within the list. */
  #aim(): void {
    const heights = this.#heights;
    if (this.#target) {
      const { index, align } = this.#target;
      const start = heights.offsetOf(index);
      const end = heights.offsetOf(index + 1) - this.#viewport;
      const nearest = Math.min(start, Math.max(end, this.#top));
      this.#top = { start, end, nearest, center: (start + end) / 2 }[align];
    }
    this.#top = Math.max(0, Math.min(this.#top, heights.offsetOf(heights.count) - this.#viewport));
  }

  #measure(rows: ReadonlyMap<number, HTMLElement>): void {
    // Unlike a bounding box, the computed size is not scaled by a transform.
    const sizes = [...rows.values()].map((row) => parseFloat(getComputedStyle(row).blockSize) || 0);
    const median = sizes.toSorted((a, b) => a - b)[sizes.length >> 1];
    if (!this.#calibrated && median) {
      this.#heights = new RowHeights(this.#heights.count, median);
      this.#calibrated = true;
    }
    [...rows.keys()].forEach((index, at) => this.#heights.set(index, sizes[at]!));
  }

  /** Measures and places the rows. It runs by itself; call it on showing a list that was hidden. */
  readonly settle = (): void => {
    const content = this.#content;
    if (!content) return;
    const scroller = content.parentElement!;
    const marked = content.querySelectorAll<HTMLElement>(`[data-row^="${this.#id}:"]`);
    const rows = new Map([...marked].map((row) => [Number(row.dataset.row!.split(':')[1]), row]));
    // Placed first by what is known, so that one layout is enough unless a height is news.
    this.#rows = rows;
    this.#place();
    // With no layout, as in jsdom, the guessed sizes stand.
    if (!content.offsetParent || !content.checkVisibility()) return;
    // Rows above the view may not be as tall as was thought, which must not move what is in it.
    const anchor = this.#heights.indexAt(this.#top);
    const within = this.#top - this.#heights.offsetOf(anchor);
    this.#measure(rows);
    const heights = this.#heights;
    this.#top = heights.offsetOf(anchor) + within;
    const total = heights.offsetOf(heights.count);
    content.style.blockSize = `${Math.min(total, TALLEST)}px`;
    content.style.overflowY = total > TALLEST ? 'clip' : '';
    this.#place();
    this.#viewport = scroller.clientHeight - (this.#header ? content.offsetTop : 0);
    this.#aim();
    const scrollTop = this.#top / this.#speed;
    if (this.#speed > 1) this.#place();
    // Writing it for nothing would stop a touch scroll.
    if (Math.abs(scroller.scrollTop - scrollTop) >= 1) scroller.scrollTop = scrollTop;
    this.#redraw();
  };

  /** How many pixels of the list pass for each pixel of scrolling. */
  get #speed(): number {
    const total = this.#heights.offsetOf(this.#heights.count);
    return total > TALLEST ? (total - this.#viewport) / (TALLEST - this.#viewport) : 1;
  }

  #place(): void {
    const heights = this.#heights;
    const shift = this.#top - Math.round(this.#top / this.#speed);
    const scaled = this.#speed > 1;
    let bottom = 0;
    for (const [index, row] of this.#rows) {
      const offset = heights.offsetOf(index);
      // A pinned row may be further away than a margin can reach.
      const top = scaled
        ? Math.max(-TALLEST / 8, Math.min(offset - shift, TALLEST * 1.125))
        : offset;
      row.style.marginBlockStart = Math.abs(top - bottom) > 0.001 ? `${top - bottom}px` : '';
      bottom = top + heights.offsetOf(index + 1) - offset;
    }
  }

  /** Renders again when the view comes near the end of what is drawn. */
  #redraw(): void {
    const [first, end] = this.#range(OVERSCAN / 2);
    if (first < this.#drawn[0] || end > this.#drawn[1]) invalidate(this.#owner);
  }

  readonly #follow = (content: HTMLElement): (() => void) => {
    const scroller = content.parentElement!;
    const scrolled = (): void => {
      const speed = this.#speed;
      if (Math.abs(scroller.scrollTop - this.#top / speed) < 1) return;
      this.#target = undefined;
      this.#top = scroller.scrollTop * speed;
      if (speed > 1) this.#place();
      this.#redraw();
    };
    let frame = 0;
    // Settling changes sizes, which an observer's callback may not do.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(this.settle);
    });
    this.#content = content;
    observer.observe(scroller);
    scroller.addEventListener('scroll', scrolled, { passive: true });
    // A picture that arrives may change the height of its row.
    content.addEventListener('load', this.settle, true);
    // The user may have scrolled before the script came.
    const early = scroller.scrollTop;
    this.settle();
    if (early) {
      scroller.scrollTop += early;
      scrolled();
    }
    return () => {
      if (this.#content === content) this.#content = undefined;
      observer.disconnect();
      cancelAnimationFrame(frame);
      scroller.removeEventListener('scroll', scrolled);
      content.removeEventListener('load', this.settle, true);
    };
  };
}
