import { atom } from '@tansy/core';
import { requiredMessage } from '../../shared/control/own-problem.js';
import { alike, getAt, movedEntries } from './paths.js';

/** What a control asked of its field when it was last on the page. */
interface Kept {
  readonly label: string;
  /** The message for an empty value, if it was required. */
  readonly required: string | undefined;
  readonly value: unknown;
  readonly problem: string | undefined;
}

const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || value === false || (Array.isArray(value) && !value.length);

/** The rules of controls that have left the page, as those of a form's earlier steps have. */
export class KeptRules {
  readonly #all = atom<ReadonlyMap<string, Kept>>(new Map());

  /** Notes what the controls on the page ask, and what they find wrong with these values. */
  note(
    roots: ReadonlyMap<HTMLElement, string>,
    problems: ReadonlyMap<string, string>,
    values: unknown,
  ): void {
    const all = new Map(this.#all.peek());
    for (const [root, path] of roots) {
      const label = root.querySelector('[data-part=label]');
      const isRequired =
        label?.hasAttribute('data-required') && root.querySelector(':enabled:not([readonly])');
      all.set(path, {
        label: label?.textContent ?? '',
        required: isRequired ? requiredMessage(root) : undefined,
        value: getAt(values, path),
        problem: problems.get(path),
      });
    }
    if (!alike([...all], [...this.#all.peek()])) this.#all.set(all);
  }

  /** What is wrong at each path that `holds`. The message names the field, which is not there to be seen. */
  errors(values: unknown, holds: (path: string) => boolean): [path: string, message: string][] {
    return [...this.#all.get()].flatMap(([path, { label, required, value, problem }]) => {
      const now = getAt(values, path);
      const isGone = path.includes('.') && getAt(values, path.replace(/\.[^.]*$/, '')) == null;
      const message = alike(now, value) ? problem : isEmpty(now) && required;
      return message && !isGone && holds(path)
        ? [[path, label ? `${label}: ${message}` : message]]
        : [];
    });
  }

  /** Follows the items of a list to their new places. */
  move(list: string, from: readonly number[]): void {
    this.#all.set(movedEntries(this.#all.peek(), list, from));
  }
}
