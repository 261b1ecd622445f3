// A field whose text is a draft posts its value by a hidden input, which only a script keeps up to date.
import { html, type HtmlBuilder, type Ref } from '@tansy/html';
import { isBeforeScript } from '@tansy/html/internal';

type Input<Msg> = HtmlBuilder<'input', Msg>;

/** Until the script has come, has the browser refuse to post the form once the input's `text` has changed. */
export function holdText<Msg>(input: Input<Msg>, text: string): Input<Msg> {
  const pattern = text.replace(/[$(-+.?[-^{-}]/g, '\\$&');
  const held = input.attr('pattern', pattern);
  // A pattern passes empty text.
  return text ? held.required() : held;
}

interface Posted {
  readonly name: string | undefined;
  readonly disabled: boolean | undefined;
  /** What the input shows. */
  readonly text: string;
  /** What the form gets. */
  readonly value: string;
  /** Whether typed text could pass for another value, as a percentage does. */
  readonly misleads?: unknown;
}

/**
 * The input for a draft, and the hidden one for its value. Before the script, one that shows the
 * value as it is posted takes the name itself, and any other holds its text.
 */
export function withHidden<Msg>(
  input: Input<Msg>,
  ref: Ref<HTMLInputElement>,
  { name, disabled, text, value, misleads }: Posted,
): [input: Input<Msg>, hidden?: Input<never>] {
  if (!name) return [input];
  const hidden = html.input().ref(ref).type('hidden').disabled(!!disabled).value(value);
  if (!isBeforeScript()) return [input, hidden.name(name)];
  return text === value && !misleads
    ? [input.name(name), hidden]
    : [holdText(input, text), hidden.name(name)];
}
