/** A position in the viewport. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Pixels allowed for an unsteady hand. */
const SLACK = 6;

/** Whether `now` lies in the triangle between `from` and the near edge of a submenu's box. */
export function isHeadingFor(box: DOMRect, from: Point, now: Point): boolean {
  const edge = from.x < box.left ? box.left : box.right;
  const start = from.x - Math.sign(edge - from.x) * SLACK;
  const share = (now.x - start) / (edge - start);
  const top = from.y + (box.top - SLACK - from.y) * share;
  const bottom = from.y + (box.bottom + SLACK - from.y) * share;
  return share > 0 && share <= 1 && now.y >= top && now.y <= bottom;
}
