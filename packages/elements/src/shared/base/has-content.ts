import { type Child, html, type HtmlBuilder, type Part } from '@tansy/html';
import { Wrapped } from '@tansy/html/internal';

/** Whether content shows anything. A part without any is left out, so that it takes no gap. */
export function hasContent(content: unknown): boolean {
  // Content arrives wrapped, so that its messages go to its writer.
  if (content instanceof Wrapped) return hasContent(content.$.child);
  return Array.isArray(content) ? content.some(hasContent) : Boolean(content) || content === 0;
}

/** A part around content, or nothing if there is none. */
export function optionalPart(
  part: Part,
  content: Child,
  box: HtmlBuilder<'div' | 'span'> = html.div(),
): Child {
  return hasContent(content) && box.part(part).add(content);
}
