import type Axe from 'axe-core';

export { computeAccessibleDescription as descriptionOf } from 'dom-accessibility-api';

/** What axe-core finds wrong inside `root`, as one line each. */
export async function axeViolations(root: Element): Promise<string[]> {
  // It is a classic script, which sets a global.
  await import('axe-core/axe.min.js' as string);
  await Promise.allSettled(
    document
      .getAnimations()
      .filter((each) => each.effect?.getTiming().iterations !== Infinity)
      .map((each) => each.finished),
  );
  const { axe } = window as unknown as { axe: typeof Axe };
  // Every rule runs. Describing each node that passed would take longer than the rules do.
  // The one rule of WCAG 2.2, which axe leaves off.
  const rules = { 'target-size': { enabled: true } };
  const { violations } = await axe.run(root, {
    resultTypes: ['violations'],
    selectors: false,
    rules,
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
