import { queryFor, type Span } from './breakpoints.js';

/**
 * A style is text, in which pairs of these enclose what can be settled only when it becomes a rule.
 * They are control characters, which no value or selector may hold.
 */
export const Mark = { breakpoint: '\x01', keyframes: '\x02', essential: '\x03' } as const;

/** The pieces of `text` outside a mark's pairs, and those inside. */
function partition(text: string, mark: string): [outside: string, inside: string] {
  const halves: [string, string] = ['', ''];
  text.split(mark).forEach((piece, index) => (halves[index % 2] += piece));
  return halves;
}

/**
 * The CSS for a selector and a style's text. With `limit`, only its essentials hold everywhere, and
 * `limit` writes the rule for all of it.
 */
export function compile(selector: string, body: string, limit?: (text: string) => string): string {
  const [rest, keyframes] = partition(body, Mark.keyframes);
  const text = rest
    .split(Mark.breakpoint)
    .map((piece, index) => (index % 2 ? queryFor(...(piece.split(' ') as [Span, string])) : piece))
    .join('');
  const whole = text.replaceAll(Mark.essential, '');
  if (!limit) return `${keyframes}${selector}{${whole}}`;
  const [, essentials] = partition(text, Mark.essential);
  return `${keyframes}${selector}{${essentials}}${limit(whole)}`;
}
