/**
 * The pages to offer: the first, the last, and `siblings` on each side of `page`. A negative number
 * marks a gap. The length does not depend on `page`, so the buttons around it stay where they are.
 */
export function pageList(page: number, count: number, siblings: number): number[] {
  const length = Math.min(count, 2 * siblings + 5);
  const first = Math.max(1, Math.min(page - siblings - 2, count - length + 1));
  const list = Array.from({ length }, (_, index) => first + index);
  if (first > 1) list.splice(0, 2, 1, -1);
  if (list.at(-1)! < count) list.splice(-2, 2, -2, count);
  return list;
}
