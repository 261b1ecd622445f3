import { css, type Style } from '@tansy/html';
import { joinMark } from '@tansy/html/internal';

/** The kinds of part that a theme can style at once, across all widgets. */
export type Family =
  | 'field'
  | 'fieldLabel'
  | 'fieldBox'
  | 'fieldInput'
  | 'fieldHint'
  | 'fieldError'
  | 'toggle'
  | 'button'
  | 'iconButton'
  | 'chip'
  | 'surface'
  | 'heading'
  | 'popup'
  | 'option'
  | 'focusRing';

/** The parts that show the focus ring for an element inside them. */
type Inner = 'ringAround';

/** A style that makes any part that has it, at any depth, one of a family. */
export function family(name: Family | Inner): Style {
  return (css() as unknown as { $add(text: string): Style }).$add(joinMark(name));
}
