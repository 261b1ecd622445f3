import type { Notation } from '../../shared/numbers/notation.js';
import { dropGroupMarks } from './edits.js';

/** The text in the native input, and whether it is the user's draft or the formatted value. */
export class EntryText {
  /** What the user has typed and not yet committed. */
  draft: string | undefined;
  /** Whether an input method editor is at work, so that the text must be left alone. */
  composing = false;
  /** What the input is known to hold. Anything else was put there with no event. */
  #known: string | undefined;
  /** Where the first edit of the formatted value began. */
  #editStart: number | undefined;

  /** Call on `beforeinput`. */
  beforeEdit(input: HTMLInputElement): void {
    if (this.draft === undefined) this.#editStart = input.selectionStart ?? 0;
  }

  /** Takes the input's text as the draft. It showed `value` before the first edit. */
  edit(input: HTMLInputElement, value: number | null, notation: Notation): void {
    if (!this.composing && this.#editStart !== undefined) {
      if (value !== null) dropGroupMarks(input, this.#editStart, value, notation);
      this.#editStart = undefined;
    }
    this.draft = this.#known = input.value;
  }

  /** Takes text that came with no `input` event, as from autofill, as the draft. */
  notice(input: HTMLInputElement | null | undefined): void {
    if (input && input.value !== (this.#known ?? input.value))
      this.draft = this.#known = input.value;
  }

  /** Gives up the draft, even one that has yet to be noticed. */
  drop(input: HTMLInputElement | null | undefined): void {
    this.notice(input);
    this.draft = undefined;
  }

  /** Shows `text`, unless the input was given it already. */
  write(input: HTMLInputElement, text: string): void {
    // At first the render has written it, or the user has typed before the script came.
    const isNew = text !== (this.#known ?? text);
    if (isNew && text !== input.value && !this.composing) input.value = text;
    // The browser's own reset must change nothing, as the parent may keep its value.
    if (input.defaultValue !== text) input.defaultValue = text;
    this.#known = text;
  }
}
