import type { HtmlBuilder } from '@tansy/html';
import { indexForKey, type Orientation } from './arrow-keys.js';
import { ifCaretStays, isTextField, movesCaret } from './caret.js';
import { TabStop } from './tab-stop.js';

// Tab goes through the parts of a date or a time.
const SEGMENTED = '[type^=date], [type=time], [type=month], [type=week]';

/** Whether a control would keep every arrow that runs the box's way. It has other keys for its work. */
function traps(control: Element, orientation: Orientation): boolean {
  if (control.matches(`[type=radio], [type=range], ${SEGMENTED}`)) return true;
  return (
    orientation === 'vertical' &&
    control.matches(':is(input, [aria-haspopup]):not([aria-expanded=true])')
  );
}

/** Gives whatever controls are in a box one tab stop, and the arrow keys between them. */
export class Roving {
  #orientation: Orientation = 'horizontal';
  readonly #stop = new TabStop();

  /** The control that a key leads to, if any. */
  #destination(event: KeyboardEvent): HTMLElement | undefined {
    const controls = this.#stop.controls(event.currentTarget as HTMLElement);
    const from = controls.indexOf(event.composedPath()[0] as HTMLElement);
    const to = indexForKey(event, this.#orientation, from, controls.length);
    return from < 0 || to === undefined ? undefined : controls[to];
  }

  #onKey(event: KeyboardEvent): void {
    const control = event.composedPath()[0] as HTMLElement;
    const next = event.defaultPrevented ? undefined : this.#destination(event);
    if (!next) return;
    const isKept = isTextField(control) && movesCaret(control, event.key);
    if (isKept === undefined) ifCaretStays(control, () => next.focus());
    if (isKept !== false) return;
    event.preventDefault();
    next.focus();
  }

  /** The arrows that run across the box go round a group of radio buttons, and choose none. */
  #nextInGroup(event: KeyboardEvent, radio: HTMLInputElement): HTMLElement | undefined {
    const group = (
      this.#stop.controls(event.currentTarget as HTMLElement) as HTMLInputElement[]
    ).filter(({ type, name }) => type === 'radio' && name === radio.name);
    const across = this.#orientation === 'vertical' ? 'horizontal' : 'vertical';
    const to = indexForKey(event, across, group.indexOf(radio), group.length);
    return to === undefined || !group.includes(radio) ? undefined : group[to];
  }

  /** The controls after one that traps the arrows would be out of the keyboard's reach. */
  readonly #takeArrows = (root: HTMLElement): (() => void) => {
    const take = (event: KeyboardEvent): void => {
      const control = event.composedPath()[0] as HTMLInputElement;
      if (!event.key?.startsWith('Arrow') || !traps(control, this.#orientation)) return;
      const next = this.#destination(event) ?? this.#nextInGroup(event, control);
      if (!next) return;
      event.preventDefault();
      event.stopPropagation();
      next.focus();
    };
    root.addEventListener('keydown', take, true);
    return () => root.removeEventListener('keydown', take, true);
  };

  /** Marks the box, in each view. */
  box<Box extends { aria: unknown }>(box: Box, orientation: Orientation = 'horizontal'): Box {
    this.#orientation = orientation;
    const marked: unknown = (box as unknown as HtmlBuilder<'div'>)
      .on('keydown', (event) => this.#onKey(event))
      .on('focusin', (event) => this.#stop.place(event.currentTarget, event.composedPath()[0]))
      .onMount((root) => this.#stop.watch(root))
      .onMount(this.#takeArrows);
    return marked as Box;
  }
}
