import { type Child, css, html, percent, presets } from '@tansy/html';
import { asFirstRender, isServing, show } from '@tansy/html/internal';
import type { LocaleProps } from '../../i18n/language.js';
import { token } from '../../tokens/token.js';
import { hasContent } from '../../shared/base/has-content.js';
import type { Tone } from '../../shared/base/vocabulary.js';
import { Element, start } from '@tansy/core';
import { Button } from '../button/index.js';
import { Dialog } from '../dialog/index.js';
import { languageOf } from '../../i18n/nearest.js';
import { stringsFor } from '../../i18n/translations.js';
import { overlayHost } from '../../shared/overlay/host.js';
import { askStrings } from './ask.strings.js';

/** Options of `alertDialog`, `confirmDialog` and `promptDialog`. */
export interface AskOptions extends LocaleProps {
  /** The title. */
  heading: string;
  /** What there is to say, or to ask. */
  message?: Child;
  /** The text of the button that agrees. By default `OK`. */
  confirmLabel?: string;
  /** The text of the button that does not. By default `Cancel`. */
  cancelLabel?: string;
  /** The colour of the button that agrees. With `danger`, the focus starts on the other. */
  tone?: Tone;
  /** Closes it from code. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The element whose theme, language and direction it takes. By default the one with the focus. */
  near?: globalThis.Element;
}

/** What one kind of question adds to its dialog. */
export interface Question<Answer> {
  /** The answer when it is dismissed. */
  readonly refusal: Answer;
  readonly hasCancel: boolean;
  /** Content after the message. It takes the first focus. */
  readonly field?: () => Child;
  /** The answer when the user agrees, or nothing to keep the dialog open. */
  readonly agree: () => [Answer] | undefined;
}

const stack = css()
  .display('grid')
  .gap(token.space[4])
  .margin(0)
  .variable('--tansy-field-width', percent(100));
const message = css().whiteSpace('pre-line').color(token.color.textMuted);
const buttons = presets
  .row('end')
  .flexWrap('wrap')
  .gap(token.space[2])
  .marginBlockStart(token.space[2]);

/** Shows a question in a dialog of its own, which is gone by the time that the promise settles. */
export function ask<Answer>(
  name: string,
  options: AskOptions,
  question: Question<Answer>,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    if (typeof options?.heading !== 'string') {
      throw new TypeError(`${name}: got ${show(options)}. Give it { heading, message }.`);
    }
    const { heading, tone, signal, near } = options;
    signal?.throwIfAborted();
    // Nobody is there to answer, and any answer would have the caller act on it.
    if (isServing()) return;
    const host = overlayHost(near);
    const locale = options.locale ?? languageOf(host);
    const strings = stringsFor(locale, 'ask', askStrings);
    const finish = (settle: () => void): void => {
      signal?.removeEventListener('abort', abort);
      app.dispose();
      host.remove();
      settle();
    };
    const abort = (): void => finish(() => reject(signal!.reason));

    class Asking extends Element<'agree' | 'refuse'> {
      override update(choice: 'agree' | 'refuse'): void {
        const answer = choice === 'agree' ? question.agree() : [question.refusal];
        if (answer) finish(() => resolve(answer[0]!));
      }

      view(): Child<'agree' | 'refuse'> {
        const careful = question.hasCancel && tone === 'danger';
        const cancel = Button.build()
          .label(options.cancelLabel ?? strings.cancel)
          .variant('soft')
          .tone('neutral')
          .autofocus(!question.field && careful);
        const confirm = Button.build()
          .label(options.confirmLabel ?? strings.confirm)
          .type('submit')
          .tone(tone)
          .autofocus(!question.field && !careful);
        const form = html
          .form()
          .style(stack)
          .novalidate()
          .on('submit', (event) => (event.preventDefault(), 'agree' as const))
          .add(
            hasContent(options.message) && html.div().style(message).add(options.message),
            question.field?.(),
            html
              .div()
              .style(buttons)
              .add(question.hasCancel && cancel.on('click', () => 'refuse'), confirm),
          );
        return Dialog.build()
          .heading(heading)
          .locale(locale)
          .size('small')
          .alert(!question.field)
          .open()
          .on('close', () => 'refuse')
          .add(form);
      }
    }
    // It is no part of a page that is being hydrated, and must not take that page's ids.
    const app = asFirstRender(undefined, () => start(Asking, host));
    signal?.addEventListener('abort', abort);
  });
}

/** Tells the user something. It resolves once they have closed it. */
export function alertDialog(options: AskOptions): Promise<void> {
  return ask<void>('alertDialog', options, {
    refusal: undefined,
    hasCancel: false,
    agree: () => [undefined],
  });
}

/** Asks the user to agree. It resolves with `true` only if they press the button that does. */
export function confirmDialog(options: AskOptions): Promise<boolean> {
  return ask('confirmDialog', options, { refusal: false, hasCancel: true, agree: () => [true] });
}
