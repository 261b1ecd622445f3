import { css, type Style } from '@tansy/html';
import { isContained } from '@tansy/html/internal';

const MARKS = /url\([^"'()[\]{}\\\s*]*\)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|["';{}]/gi;

/** Whether text from a file is one CSS value. */
export function isValue(text: string): boolean {
  // Stopping at the first open quote keeps a long run of them from taking quadratic time.
  for (const [mark] of text.matchAll(MARKS)) if (mark.length === 1) return false;
  return text.trim() !== '' && isContained(text);
}

/** How many blocks the text has at its top, or -1 unless it is whole declarations and blocks. */
function blocksIn(text: string): number {
  let [depth, from, blocks] = [0, 0, 0];
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if (mark.length > 1) continue;
    if (`"'`.includes(mark) || !isContained(text.slice(from, index))) return -1;
    from = index + 1;
    if (mark === '{' && depth++ === 0) blocks++;
    if (mark === '}' && --depth < 0) return -1;
  }
  return depth === 0 && from === text.length ? blocks : -1;
}

/** The style whose `textOf` is `text`, or nothing if the text would reach outside its rule. */
export function styleFrom(text: unknown): Style | undefined {
  if (typeof text !== 'string') return undefined;
  // Pairs of control characters enclose keyframes (2), breakpoints (1) and essentials (3).
  const pieces = text.split('\x02');
  const isKeyframes = (rule: string): boolean =>
    /^@keyframes [\w-]+\{[^]*\}$/.test(rule) && blocksIn(rule) === 1;
  const rest = pieces
    .filter((_, index) => index % 2 === 0)
    .join('')
    // oxlint-disable-next-line no-control-regex
    .replace(/@media \x01(?:only(?:AndAbove|AndBelow)?|except) [\w-]+\x01\{/g, '@media all{');
  const whole =
    pieces.every((piece, index) => index % 2 === 0 || isKeyframes(piece)) &&
    rest.split('\x03').every((piece) => blocksIn(piece) >= 0);
  const empty = css() as unknown as { $add(text: string): Style };
  return whole ? empty.$add(text).merge() : undefined;
}
