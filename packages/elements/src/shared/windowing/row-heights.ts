/** Where each row of a list lies. A row that has not been measured counts as `estimate`. */
export class RowHeights {
  count: number;
  readonly estimate: number;
  /** The measured rows, each with its height less the estimate. */
  readonly #extra = new Map<number, number>();
  /** Those rows in order, each with the sum of its extra and all before it. */
  #sums: { index: number; sum: number }[] | undefined;

  constructor(count: number, estimate: number) {
    this.count = count;
    this.estimate = estimate;
  }

  /** Takes another count. The rows that are left keep their heights, so none of them moves. */
  resize(count: number): void {
    if (count === this.count) return;
    this.count = count;
    for (const index of this.#extra.keys()) if (index >= count) this.#extra.delete(index);
    this.#sums = undefined;
  }

  /** Records the height of a row. */
  set(index: number, height: number): void {
    const extra = height - this.estimate;
    if (extra === (this.#extra.get(index) ?? 0)) return;
    this.#extra.set(index, extra);
    this.#sums = undefined;
  }

  /** The top of a row. That of row `count` is the height of the list. */
  offsetOf(index: number): number {
    let sum = 0;
    const sums = (this.#sums ??= [...this.#extra]
      .toSorted(([a], [b]) => a - b)
      .map(([row, extra]) => ({ index: row, sum: (sum += extra) })));
    const before = countWhile(sums.length, (at) => sums[at]!.index < index);
    return index * this.estimate + (sums[before - 1]?.sum ?? 0);
  }

  /** The row at an offset, or the nearest one. */
  indexAt(offset: number): number {
    return Math.max(0, countWhile(this.count, (index) => this.offsetOf(index) <= offset) - 1);
  }
}

/** How many indexes below `count` pass a test that holds up to some point, and not after it. */
function countWhile(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
