import { type ChildPart, noChange } from 'lit-html';
import { directive } from 'lit-html/directive.js';
import { UnsafeHTMLDirective } from 'lit-html/directives/unsafe-html.js';
import { adoptMarkup } from '../render/adopt/adopter.js';
import type { Child } from './child.js';
import { MARKUP } from './spec.js';

class Html extends UnsafeHTMLDirective {
  /** The markup that a server sent, for as long as its nodes show. */
  #adopted: string | undefined;

  override update(part: ChildPart, [markup]: [string]): unknown {
    if (markup && markup === this.#adopted) return noChange;
    const fragment = adoptMarkup(part, markup);
    this.#adopted = fragment && markup;
    return fragment ?? this.render(markup);
  }
}

class Svg extends Html {
  static override directiveName = 'unsafeSVG';
  static override resultType = 2;
}

/** Parses `markup` as HTML. It can run script: never give it text that a user wrote. */
export function unsafeHtml(markup: string): Child {
  return Object.assign(directive(Html)(markup), { [MARKUP]: markup }) as Child;
}

/** Parses `markup` as the content of an `<svg>`. It can run script, as {@link unsafeHtml} can. */
export function unsafeSvg(markup: string): Child {
  return Object.assign(directive(Svg)(markup), { [MARKUP]: markup }) as Child;
}
