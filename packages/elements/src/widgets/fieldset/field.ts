import type { PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { stamped } from '@tansy/html/internal';
import { FieldFrame } from '../../shared/control/frame.js';
import { Widget } from '../../shared/base/widget.js';
import { fieldParts as parts } from './fieldset.styles.js';
import { controlIn, joinControl, joinStamp } from './join-control.js';
import { type LabelledProps, labelledProps } from './labelled.props.js';

/** The props of a {@link Field}. */
export interface FieldProps extends LabelledProps {
  /** Marks the control as required. Checking that is up to the control, or the form's schema. */
  required?: boolean;
}

/** Gives a control of your own a label, a hint and an error: `Field.build().label('Colour').add(…)`. */
export class Field extends Widget<FieldProps> {
  static parts = parts;
  static props = {
    ...labelledProps,
    required: 'boolean',
  } as const satisfies PropDeclarations<FieldProps>;

  readonly #frame = new FieldFrame(this, parts);
  #leave: (() => void) | undefined;

  #join(box: HTMLElement): void {
    const root = box.parentElement!;
    const control = controlIn(box);
    const noteOf = (name: 'error' | 'hint'): Element[] =>
      [...root.querySelectorAll(`.${parts[name].className}`)].filter((note) => !box.contains(note));
    this.#leave?.();
    this.#leave =
      control &&
      joinControl(control, {
        id: this.#frame.id,
        label: root.firstElementChild as HTMLLabelElement,
        notes: [...noteOf('error'), ...noteOf('hint')],
        invalid: noteOf('error').length > 0,
        required: !!this.props.required,
      });
  }

  /** An Element inside may swap its control with no render of this one. */
  #watch(box: HTMLElement): () => void {
    const observer = new MutationObserver(() => this.#join(box));
    observer.observe(box, { childList: true, subtree: true });
    return () => (observer.disconnect(), this.#leave?.());
  }

  view(): Child {
    const frame = this.#frame;
    const box = html
      .div()
      .part(parts.control)
      .on('slotchange', ({ currentTarget }) => this.#join(currentTarget))
      .onMount((node) => this.#watch(node))
      .onRender((node) => this.#join(node));
    // The browser does this only for a native control in the same tree.
    const label = frame
      .label()
      .on('click', ({ currentTarget }) => controlIn(currentTarget.nextElementSibling!)?.focus());
    const stamp = joinStamp({
      id: frame.id,
      label: frame.labelId,
      notes: frame.describedBy(),
      invalid: !!frame.error(),
      required: !!this.props.required,
    });
    return frame.root().add(label, stamped(box, stamp).add(this.props.children), ...frame.notes());
  }
}
