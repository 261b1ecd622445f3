import { type Child, html, ref } from '@tansy/html';
import { atom, type PropsBuilder } from '@tansy/core';
import { Entry } from '../entry/index.js';
import { TextArea } from '../text-area/index.js';
import { ask, type AskOptions } from './ask.js';

/** Options of {@link promptDialog}. */
export interface PromptOptions extends AskOptions {
  /** The field's label. Without one, the heading names it. */
  label?: string;
  /** The text that the field starts with. */
  defaultValue?: string;
  /** An example, shown while the field is empty. */
  placeholder?: string;
  /** Takes several lines. Enter then starts a new one, and Ctrl+Enter agrees. */
  multiline?: boolean;
  /** Gives what is wrong with the text, or nothing. The dialog stays open until it is right. */
  validate?: (text: string) => string | undefined;
}

function submitOnCtrlEnter(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
  event.currentTarget.closest('form')!.requestSubmit();
}

/** Asks the user for some text. It resolves with that, or with `null` if they cancel. */
export function promptDialog(options: PromptOptions): Promise<string | null> {
  const {
    heading,
    label,
    defaultValue = '',
    placeholder,
    multiline,
    validate,
    locale,
  } = options ?? {};
  const text = atom(defaultValue);
  const tried = atom(false);
  const input = ref<HTMLElement>();
  const field = (): Child => {
    const control = (
      multiline ? TextArea.build().onPart('input', 'keydown', submitOnCtrlEnter) : Entry.build()
    ) as PropsBuilder<typeof Entry, never, 'label'>;
    const error = tried.get() && validate?.(text.get());
    return (
      html
        .div()
        .ref(input)
        // As in the browser's own prompt, typing replaces a line that was suggested.
        .onMount((box) => box.querySelector('input')?.setSelectionRange(0, text.peek().length))
        .add(
          control
            .label(label ?? heading)
            .labelHidden(!label)
            .locale(locale)
            .placeholder(placeholder)
            .autofocus()
            .bind(text)
            .error(error),
        )
    );
  };
  const agree = (): [string] | undefined => {
    tried.set(true);
    if (!validate?.(text.get())) return [text.get()];
    input.current?.querySelector<HTMLElement>('input, textarea')?.focus();
    return undefined;
  };
  return ask<string | null>('promptDialog', options, {
    refusal: null,
    hasCancel: true,
    field,
    agree,
  });
}
