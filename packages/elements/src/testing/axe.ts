import type { Harness } from './harness.js';

/** What axe-core finds wrong inside `root`, as one line each, once all has stopped moving. */
export async function violationsIn(
  axe: NonNullable<Harness['axe']>,
  root: Element,
): Promise<string[]> {
  await Promise.allSettled(
    document
      .getAnimations()
      .filter(
        (each) => each.playState !== 'paused' && each.effect?.getTiming().iterations !== Infinity,
      )
      .map((each) => each.finished),
  );
  const { violations } = await axe.run(root, {
    // Every rule runs. Describing each node that passed would take longer than the rules do.
    resultTypes: ['violations'],
    selectors: false,
    // The one rule of WCAG 2.2, which axe leaves off.
    rules: { 'target-size': { enabled: true } },
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
