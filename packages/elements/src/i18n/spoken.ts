import type { HtmlBuilder } from '@tansy/html';
import { firstLanguage, languageOf, watchLanguage } from './nearest.js';

type Say = (locale: string | undefined) => string;

const latest = new WeakMap<Element, () => void>();

/** Names an element in `locale`, or else in the nearest language. It is for a view with no Element to render again. */
export function spoken<Box>(box: Box, locale: string | undefined, say: Say): Box {
  return (box as HtmlBuilder<'span'>)
    .aria('label', say(locale ?? firstLanguage()))
    .onMount((node) => watchLanguage(node, () => latest.get(node)?.()))
    .onRender((node) => {
      const write = (): void => node.setAttribute('aria-label', say(locale ?? languageOf(node)));
      latest.set(node, write);
      write();
    }) as Box;
}
