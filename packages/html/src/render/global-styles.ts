import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import { compile } from '../styles/compile.js';
import { isContained } from '../styles/contained.js';
import { serveRules } from '../styles/page-rules.js';
import { textOf } from '../styles/style-text.js';
import { addRules, isServing } from './sheet.js';
import type { Style } from '../styles/types.js';

/**
 * Styles the page by selector: `globalStyles({ body: css().margin(0) })`. The selectors keep their own
 * specificity. Returns a function that removes the styles. On a server they go in the page's CSS.
 */
export function globalStyles(styles: Readonly<Record<string, Style>>): () => void {
  const rules = Object.entries(styles).map(([selector, style]) => {
    if (isContained(selector) && /^\s*[^\s@]/.test(selector))
      return [selector, textOf(style)] as const;
    throw fault(
      `globalStyles: ${show(selector)} is no selector.`,
      advice('Close its quotes and brackets, and put a condition inside the style with .media().'),
    );
  });
  const write = (): string => rules.map(([selector, body]) => compile(selector, body)).join('');
  return (isServing() ? serveRules : addRules)(write);
}
