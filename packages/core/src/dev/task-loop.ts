import type { Order } from '../orders/order.js';
import type { Instance } from '../element/instance.js';

const MAX_RESULTS = 100_000;
const names = new Set<string>();
let count = 0;

/** Throws when tasks that resolve at once keep starting one another, which would freeze the page. */
export function checkTaskLoop({ name }: Instance, { type }: Order): void {
  if (type !== 'perform') return;
  if (count++ === 0) {
    setTimeout(() => {
      count = 0;
      names.clear();
    });
  }
  if (count > MAX_RESULTS / 2) names.add(name);
  if (count <= MAX_RESULTS) return;
  throw new Error(
    `A message loop through ${[...names].join(', ')} was stopped. Each task's result starts ` +
      'another that never waits: add a condition that ends it, or use orders.after().',
  );
}
