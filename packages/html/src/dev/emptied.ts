import { warn } from './warn.js';

interface Bound {
  get(): unknown;
  /** An atom has this, and a form's field a name. Any other binding is its author's own code. */
  readonly peek?: unknown;
  readonly name?: string | undefined;
}

const nullable = /* @__PURE__ */ new WeakSet<object>();

/** A control has read `value` from its binding. One that holds nothing by its owner's doing may do so. */
export function noteBound(bound: object | undefined, value: unknown): void {
  if (bound && value == null) nullable.add(bound);
}

/** Warns if a control has just put the first `null` into its binding, whose type the compiler does not check. */
export function checkNull(control: string, bound: Bound | undefined, fix?: string): void {
  if (!bound || !(bound.peek ?? bound.name) || nullable.has(bound) || bound.get() !== null) return;
  const what = bound.name ? `the field "${bound.name}"` : 'an atom';
  warn(
    `${control} was emptied, and put null into ${what} that had always had a value. ` +
      (fix ?? 'Bind it to { get: atom.get, set: (value) => atom.set(value ?? 0) }, or the like.'),
  );
}
