import { atom } from '@tansy/core';
import { requiredMessage } from '../../shared/control/own-problem.js';
import type { Controls } from './controls.js';
import type { Source } from './errors.js';
import { alike, movedEntries, parentOf } from './paths.js';
import type { Values } from './values.js';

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
export class KeptRules implements Source {
  /** No atom, as nobody reads the entry of a control until that has left the page. */
  #all = new Map<string, Kept>();
  readonly #moves = atom(0);
  readonly #values: Values;
  readonly #controls: Controls;
  readonly #holds: (path: string) => boolean;

  /** `holds` says whether the rules of a path still apply. */
  constructor(values: Values, controls: Controls, holds: (path: string) => boolean) {
    this.#values = values;
    this.#controls = controls;
    this.#holds = holds;
  }

  /** Notes what a control on the page asks, and what it finds wrong with the present value. */
  readonly note = (path: string, root: HTMLElement, problem: string | undefined): void => {
    const label = root.querySelector('[data-part=label]');
    const isRequired =
      label?.hasAttribute('data-required') && root.querySelector(':enabled:not([readonly])');
    this.#all.set(path, {
      label: label?.textContent ?? '',
      required: isRequired ? requiredMessage(root) : undefined,
      value: this.#values.peek(path),
      problem,
    });
  };

  paths(): Iterable<string> {
    this.#moves.get();
    const shown = this.#controls.paths.get();
    return [...this.#all.keys()].filter((path) => !shown.has(path));
  }

  /** The message names the field, which is not there to be seen. */
  messageAt(path: string): string | undefined {
    const { label, required, value, problem } = this.#all.get(path)!;
    const now = this.#values.at(path);
    const message = alike(now, value) ? problem : isEmpty(now) && required;
    if (!message || this.#isGone(path) || !this.#holds(path)) return undefined;
    return label ? `${label}: ${message}` : message;
  }

  #isGone(path: string): boolean {
    const parent = parentOf(path);
    // To follow a parent that is there is to hear of every sibling. If it goes, `path` hears of that itself.
    return parent !== undefined && (this.#values.peek(parent) ?? this.#values.at(parent)) == null;
  }

  /** Follows the items of a list to their new places. */
  move(list: string, from: readonly number[]): void {
    this.#all = movedEntries(this.#all, list, from);
    this.#moves.update((count) => count + 1);
  }
}
