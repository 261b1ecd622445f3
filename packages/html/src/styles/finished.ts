import type { Look } from '../builders/spec.js';
import { SheetLook } from '../render/look.js';
import { type StyleValue, textOf } from './style-text.js';
import type { Style } from './types.js';

/** A style that can be applied or merged, but has no methods. It brings none of `css()` to a page. */
export class FinishedStyle implements StyleValue {
  /** Kept, so that an element that is given the same style again has nothing to compare. */
  #look: Look | undefined;

  constructor(readonly $text: string) {}

  $onto(look: Look | undefined): Look {
    if (look) return new SheetLook(look.base, look.style + this.$text, look.override);
    return (this.#look ??= new SheetLook('', this.$text, ''));
  }
}

/** A style that a view only applies. Exported from a `*.styles.ts`, it lets the build write its text. */
export function finish(style: Style): Style {
  return new FinishedStyle(textOf(style)) as unknown as Style;
}
