import { checkNull, noteBound } from '#dev/html';
import { type Bindable, diff, type Link } from '../builders/spec.js';
import { typedInto } from './adopt/adopter.js';
import { stateFor, valueFrom } from './binding.js';
import { afterCommit, attempt, flush, type Job, schedule, unschedule } from './commit.js';
import { asReader, type Reader, stopReading } from './reader.js';
import type { Host } from './scope.js';
import type { ElementSpot } from './spot.js';

const EVENTS = ['input', 'change', 'compositionstart', 'compositionend'];
const controls = new WeakMap<Element, Control>();

/**
 * Keeps a native form control at the state that its view gave. A render writes only what changed,
 * so a draft survives it. After the user's edit has been answered, the given state applies again.
 */
export class Control implements Job, Reader {
  readonly host: Host;
  readonly depth: number;
  reads: Reader['reads'];
  readonly #spot: ElementSpot;
  readonly #node: HTMLInputElement;
  /** What the view wrote, and that with the bound atom's value. */
  #written: Link<unknown> | undefined;
  #given: Link<unknown> | undefined;
  #bound: (Bindable<unknown> & { peek?(): unknown }) | undefined;
  /** The atom's value when it was bound, which a form's reset brings back. */
  #first: [unknown] | undefined;
  #composing = false;
  #edited = false;
  /** Whether the atom has had the edit that the next `change` event is about. */
  #told = false;

  constructor(spot: ElementSpot) {
    this.#spot = spot;
    this.host = spot.scope.host;
    this.depth = spot.scope.depth + 1;
    this.#node = spot.node as HTMLInputElement;
    controls.set(spot.node, this);
    for (const type of EVENTS) if (!spot.handles(type)) spot.node.addEventListener(type, spot);
    if (spot.tag.name === 'select') {
      // Its options may come from a child that renders on its own.
      new MutationObserver((records) => {
        // A pick rewrites a <selectedcontent> before any event tells of it.
        const changed = records.some(({ target }) => target.nodeName !== 'SELECTEDCONTENT');
        if (changed && !this.#edited) this.restore();
      }).observe(spot.node, { subtree: true, childList: true, attributeFilter: ['value'] });
    }
    afterCommit(spot.scope.host, () => {
      spot.node.getRootNode().addEventListener('reset', onReset, true);
      spot.node.getRootNode().addEventListener('submit', onSubmit, true);
    });
  }

  give(written: Link<unknown> | undefined, bound: Bindable<unknown> | undefined): void {
    // Another atom has a first value of its own. A plain `{ get, set }` may be new at each render.
    if (bound !== this.#bound && bound && 'peek' in bound) this.#first = undefined;
    this.#written = written;
    this.#bound = bound;
    attempt(this.host, () => this.run());
  }

  /** The control reads its atom itself, so typing need not run the view around it. */
  run(): void {
    const bound = this.#bound;
    const value = asReader(this, () => bound?.get());
    const given = bound ? stateFor(this.#node, this.#written, value) : this.#written;
    if (bound) this.#first ??= [value];
    noteBound(bound, value);
    diff(this, this.#given, given, Control.#write);
    this.#given = given;
    // Its options or its limits may have changed under it.
    if (/^(select|range)/.test(this.#node.type) && !this.#edited) this.restore();
  }

  changed(): void {
    schedule(this);
  }

  end(): void {
    this.#bound = undefined;
    stopReading(this);
    unschedule(this);
  }

  /** Called before the element's own handlers for `event`, which then see the atom's new value. */
  lead({ type }: Pick<Event, 'type'>): void {
    const bound = this.#bound;
    // `change` alone is what autofill and scripts sometimes send.
    if (!bound || (type !== 'input' && (type !== 'change' || this.#told))) return;
    this.#told = type === 'input';
    attempt(this.host, () =>
      bound.set(valueFrom(this.#node, this.#written, bound.get(), this.#first?.[0])),
    );
    checkNull('A native control', bound);
    // It may have refused the value, and it may be one that tells nobody of a change.
    schedule(this);
  }

  /** Takes text that came with no event at all, as some password managers put it. */
  notice(): void {
    const value = this.#bound?.get();
    const isText = typeof value === 'string' && this.#node.matches(':read-write');
    if (isText && this.#node.value && this.#node.value !== value) this.lead({ type: 'input' });
  }

  /** Gives what finishes a form's reset. An atom that is set in between keeps its new value. */
  beginReset(): () => void {
    const before = this.#bound?.peek?.();
    return () => {
      const bound = this.#bound;
      if (bound && Object.is(bound.peek?.(), before))
        attempt(this.host, () => bound.set(bound.initial ? bound.initial() : this.#first![0]));
      this.give(this.#written, bound);
      this.restore();
    };
  }

  /** Called after the element's own handlers for `event`. */
  follow({ type }: Event): void {
    const spot = this.#spot;
    const node = this.#node;
    const restore = (): void => {
      this.restore();
      if (node.type === 'radio') restoreAll(node.getRootNode() as ParentNode, '[type=radio]');
    };
    const answers = spot.handles('input') || this.#bound;
    if (type === 'compositionstart') this.#composing = true;
    if (type === 'compositionend') {
      this.#composing = false;
      // Some browsers send the last `input` after this event.
      if (answers) setTimeout(restore);
    }
    if (type === 'input') {
      this.#edited = true;
      // For these, `change` follows at once, and its handler must still see the user's choice.
      const changeFollows =
        /^(checkbox|radio|range|select)/.test(node.type) && spot.handles('change');
      if (answers && !changeFollows) afterCommit(spot.scope.host, restore);
    }
    if (type === 'change') {
      this.#told = false;
      if (spot.handles(type)) afterCommit(spot.scope.host, restore);
      // An ancestor's handler, or a `blur` handler, may yet answer it.
      else setTimeout(restore);
    }
  }

  restore(): void {
    this.#edited = false;
    diff(this, undefined, this.#given, Control.#write);
  }

  /** `undefined` hands the state back to the element's own default. */
  static #write(this: void, control: Control, name: string, value: unknown): void {
    const node = control.#node;
    if (name === 'indeterminate') node.indeterminate = Boolean(value);
    else if (name === 'checked')
      node.checked = Boolean(value === undefined ? node.defaultChecked : value);
    else if (node.localName === 'select') select(node as unknown as HTMLSelectElement, value);
    else if (!control.#composing && !typedInto?.has(node)) type(node, value);
  }
}

function select(node: HTMLSelectElement, value: unknown): void {
  if (value === undefined)
    for (const option of node.options) option.selected = option.defaultSelected;
  else if (Array.isArray(value)) {
    for (const option of node.options) option.selected = value.includes(option.value);
  } else node.value = String((value as string | null) ?? '');
}

function type(node: HTMLInputElement, value: unknown): void {
  const text = value === undefined ? node.defaultValue : String((value as string | null) ?? '');
  const { value: shown, type: kind } = node;
  // "1." and "1.0" are drafts of the number 1.
  const same = shown === text || (shown.trim() !== '' && Number(shown) === value);
  if (kind === 'file' && text) return;
  // A checkbox reads "on" until it has a value of its own, which is its attribute.
  if (/^(checkbox|radio|hidden|submit|reset|button|image)$/.test(kind)) {
    if (value === undefined) node.removeAttribute('value');
    else if (node.defaultValue !== text) node.value = text;
    return;
  }
  if (same) return;
  const caret = node.isConnected && node.matches(':focus') ? node.selectionEnd : null;
  const fromEnd = shown.length - (caret ?? 0);
  node.value = text;
  // Edits happen before the caret, so its distance from the end is what stays the same.
  const position = Math.max(0, text.length - fromEnd);
  if (caret !== null) node.setSelectionRange(position, position);
}

function restoreAll(root: ParentNode, selector: string): void {
  for (const node of root.querySelectorAll(selector)) controls.get(node)?.restore();
}

function onSubmit({ target }: Event): void {
  // So that text which differs is not merely waiting for a commit.
  flush();
  for (const node of (target as Element).querySelectorAll('input')) controls.get(node)?.notice();
}

function onReset(event: Event): void {
  const { elements = [] } = event.target as Partial<HTMLFormElement>;
  const begun = [...elements].map((node) => controls.get(node)?.beginReset());
  const reset = (): void => {
    if (event.defaultPrevented) return;
    // A view may have answered the event, and must not get its old values back.
    flush();
    for (const finish of begun) finish?.();
  };
  // The form resets its controls after this event. Only from code is that over by the next microtask.
  queueMicrotask(() => (event.eventPhase ? setTimeout(reset) : reset()));
}
