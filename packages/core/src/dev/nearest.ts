/** The fewest letters to add, drop, change or swap with their neighbour, to turn `a` into `b`. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = i
        ? Math.min(
            row[j - 1]! + 1,
            rows[i - 1]![j]! + 1,
            rows[i - 1]![j - 1]! + Number(a[i - 1] !== b[j - 1]),
            swapped ? rows[i - 2]![j - 2]! + 1 : Infinity,
          )
        : j;
    }
  }
  return rows[a.length]![b.length]!;
}

const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The one of `names` that `given` is most likely a slip for, if any is close. */
export function nearest(given: string, names: Iterable<string>): string | undefined {
  let limit = Math.min(2, Math.floor(given.length / 3));
  let best: string | undefined;
  for (const name of names) {
    if (Math.abs(name.length - given.length) > 4) continue;
    const slips = distance(plain(given), plain(name));
    if (slips <= limit) [best, limit] = [name, slips - 1];
  }
  return best;
}
