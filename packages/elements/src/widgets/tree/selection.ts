import { controlled } from '@tansy/core';
import { lastResult } from '../../shared/base/last-result.js';
import { sameValue } from '../../shared/control/field-value.js';
import type { Branches, Owner } from './branches.js';
import { Checks } from './checks.js';
import type { TreeNode } from './nodes.js';

const NONE: readonly string[] = [];

/** Which items of a Tree are chosen or ticked. */
export class TreeSelection {
  /** The item that a Shift range starts at. */
  anchor: string | undefined;
  readonly #owner: Owner;
  readonly #branches: Branches;
  readonly #value;
  readonly #checks = new Checks();
  readonly #chosenOf = lastResult((values: readonly string[]) => new Set(values));
  /** The item that was chosen last, where the range of Shift+Space starts. */
  #picked: string | undefined;

  constructor(owner: Owner, branches: Branches) {
    this.#owner = owner;
    this.#branches = branches;
    this.#value = controlled(owner, 'value', 'defaultValue', NONE);
  }

  get value(): readonly string[] {
    return this.#value.get() ?? NONE;
  }

  /** The value as a set, which is the same one until the value changes. */
  get chosen(): ReadonlySet<string> {
    return this.#chosenOf(this.value);
  }

  /** The state of each box, if there are boxes. */
  get states(): ReadonlyMap<string, boolean | 'mixed'> | undefined {
    if (this.#owner.props.selection !== 'checks') return undefined;
    return this.#checks.states(this.#branches.all, this.chosen);
  }

  #choose(values: readonly string[]): void {
    if (sameValue(values, this.value)) return;
    this.#value.set(values);
    this.#owner.orders.emit('change', values);
  }

  #tick(values: readonly string[]): void {
    this.#choose(values);
    for (const node of this.#checks.toLoad(this.#branches.all)) this.#branches.load(node, true);
  }

  /** Unticks the children that have just loaded for a branch that was unticked. */
  sweep(): void {
    const listed = this.chosen;
    const left = this.#checks.sweep(this.#branches.all, listed);
    if (left.length < listed.size) this.#tick(left);
  }

  /** Chooses these of the rows. What the user cannot see or change stays as it is. */
  chooseRows(rows: readonly TreeNode[]): void {
    const free = new Set(enabledValues(this.#branches.rows));
    this.#choose([...enabledValues(rows), ...this.value.filter((value) => !free.has(value))]);
  }

  /** Chooses an item alone, beside the others, or with all from the anchor to it. */
  pick(node: TreeNode, how: 'only' | 'toggle' | 'range'): void {
    const { selection } = this.#owner.props;
    const { value, disabled } = node.item;
    if (disabled || selection === 'none') return;
    if (selection === 'checks') {
      const { all, filtered } = this.#branches;
      const listed = this.chosen;
      return this.#tick(this.#checks.toggle(all, filtered.nodes, listed, value));
    }
    if (selection === 'multiple' && how === 'range') {
      const { places } = this.#branches;
      const anchors = [this.anchor!, ...this.value, value];
      const ends = [value, anchors.find((each) => places.has(each))!].map((end) =>
        places.get(end)!,
      );
      return this.chooseRows(this.#branches.rows.slice(Math.min(...ends), Math.max(...ends) + 1));
    }
    this.anchor = this.#picked = value;
    if (selection === 'single' || how === 'only') return this.#choose([value]);
    const others = this.value.filter((each) => each !== value);
    this.#choose(others.length < this.value.length ? others : [...others, value]);
  }

  /** What Space does: toggles an item, or with Shift chooses all from the last chosen one to it. */
  press(node: TreeNode, shift: boolean): void {
    this.anchor = this.#picked ?? this.value.at(-1);
    this.pick(node, shift ? 'range' : 'toggle');
    this.anchor = node.item.value;
  }
}

function enabledValues(nodes: readonly TreeNode[]): string[] {
  return nodes.filter(({ item }) => !item.disabled).map(({ item }) => item.value);
}
