import { type Child, html, memo } from '@tansy/html';
import { firstRender } from '@tansy/html/internal';
import { unseen } from './carrier.styles.js';
import { carriers, type FormHooks, joinForm } from './form.js';

/** What a {@link carrier} tells its form. */
export interface Carried {
  /** The control, as its `FieldValue` knows it. */
  readonly owner: { readonly props: { readonly disabled?: boolean; readonly readonly?: boolean } };
  readonly name: string | undefined;
  /** One entry of the form's data each. */
  readonly values: () => readonly string[];
  /** Why the form may not be submitted, if there is a reason. */
  readonly problem: () => string;
  readonly hooks: FormHooks;
  /** The form has found the problem: show it. */
  readonly invalid: () => void;
  /** The form wants the focus on the control. */
  readonly focus: () => void;
}

/** Unseen native inputs, by which a control that has no such input is submitted, validated and reset. */
export function carrier({ owner, name, values, problem, hooks, invalid, focus }: Carried): Child {
  const disabled = !!owner.props.disabled;
  // A hidden input is never validated, so that takes one of its own.
  const guard = html
    .input()
    .disabled(disabled)
    .style(unseen)
    .readonly(!!owner.props.readonly)
    .tabindex(-1)
    .autocomplete('off')
    .aria('hidden', true)
    .on('invalid', () => void invalid())
    .on('focus', () => void focus())
    .onRender((node) => joinForm(node, hooks));
  const sent = (firstRender && name ? values() : []).map((value) =>
    html.input().type('hidden').name(name).value(value).disabled(disabled),
  );
  // The view gives only a server's entries, and leaves the rest to this, which can also run between renders.
  const write = (box: HTMLElement): void => {
    const spare = [...box.children];
    for (const value of name ? values() : []) {
      const entry = spare.shift() ?? box.appendChild(document.createElement('input'));
      Object.assign(entry, { type: 'hidden', name, value, disabled });
    }
    for (const entry of spare) entry.remove();
    (box.previousElementSibling as HTMLInputElement | null)?.setCustomValidity(problem());
  };
  const entries = html
    .span()
    .hidden()
    .onRender((box) => {
      carriers.set(owner, () => write(box));
      write(box);
    })
    .add(memo([], () => sent));
  return [guard, entries];
}
