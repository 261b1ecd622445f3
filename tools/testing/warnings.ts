import { captureWarnings, run } from './page.js';
import { Element } from 'tansy-ui/core';

let count = 0;

/** Gives a class a name that no other has, as each warning is printed once in a page. */
export function named<Class extends object>(Class: Class): Class {
  return Object.defineProperty(Class, 'name', { value: `Case${++count}` });
}

/** Runs a view as an app with a name of its own. */
export function runView(view: () => never) {
  return run(
    named(
      class extends Element {
        view = view;
      },
    ),
  );
}

/** The warnings that `work` causes, up to the next frame. */
export async function warningsOf(work: () => unknown): Promise<string[]> {
  const warnings = captureWarnings();
  await work();
  await new Promise(requestAnimationFrame);
  return [...warnings];
}

/** The one warning that `work` causes. */
export async function warningOf(work: () => unknown): Promise<string> {
  const warnings = await warningsOf(work);
  if (warnings.length === 1) return warnings[0]!;
  throw new Error(`There were ${warnings.length} warnings: ${warnings.join('\n')}`);
}
