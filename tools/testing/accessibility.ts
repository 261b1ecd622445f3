import type Axe from 'axe-core';
import { violationsIn } from '../../packages/elements/src/testing/axe.js';

export * as aria from 'dom-accessibility-api';
export { computeAccessibleDescription as descriptionOf } from 'dom-accessibility-api';

/** axe-core, which loads on first use. */
export const axe = {
  async run(root: Element, options: object): Promise<Axe.AxeResults> {
    // It is a classic script, which sets a global.
    await import('axe-core/axe.min.js' as string);
    return (window as unknown as { axe: typeof Axe }).axe.run(root, options);
  },
};

/** What axe-core finds wrong inside `root`, as one line each. */
export const axeViolations = (root: Element): Promise<string[]> => violationsIn(axe, root);
