// Reads a style's text, as far as the audit needs it.
import type { Style } from '@tansy/html';
import { textOf } from '@tansy/html/internal';

/** A declaration, with the selectors and queries that it is nested in. */
export interface Declaration {
  readonly within: readonly string[];
  readonly property: string;
  readonly value: string;
}

/** The pieces of CSS text between the separators that are in no bracket and no string, each with its separator. */
function cut(text: string, separator: RegExp): [piece: string, end: string][] {
  const pieces: [string, string][] = [];
  let [depth, from] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\\?[^]/g)) {
    if (mark === '(' || mark === '[') depth++;
    else if (mark === ')' || mark === ']') depth--;
    else if (!depth && mark.length === 1 && separator.test(mark)) {
      pieces.push([text.slice(from, index).trim(), mark]);
      from = index + 1;
    }
  }
  return [...pieces, [text.slice(from).trim(), '']];
}

/** The words of a value or the compounds of a selector. */
export function wordsOf(text: string): string[] {
  return cut(text, /[\s,>+~]/).flatMap(([word]) => word || []);
}

/** A style's declarations in order, without those of its keyframes. */
export function declarationsIn(style: Style): Declaration[] {
  const text = textOf(style)
    // oxlint-disable-next-line no-control-regex
    .replace(/\x02[^\x02]*\x02|[\x01\x03]/g, '');
  const found: Declaration[] = [];
  let within: string[] = [];
  for (const [piece, end] of cut(text, /[;{}]/)) {
    const [, property, value] = (end !== '{' && /^([\w-]+)\s*:([^]*)$/.exec(piece)) || [];
    if (property)
      found.push({ within, property, value: value!.replace(/!important$/i, '').trim() });
    if (end === '{') within = [...within, piece];
    if (end === '}') within = within.slice(0, -1);
  }
  return found;
}

/** Whether a selector or a query styles the part itself, and not a pseudo-element or something near it. */
export function isOwn(prelude: string): boolean {
  const last = wordsOf(prelude).at(-1) ?? '';
  return prelude.startsWith('@') || (last.includes('&') && !last.includes('::'));
}

/** A selector in two: what its `:not()` hold, and the rest. */
function polesOf(prelude: string): [wanted: string, barred: string] {
  const negation = /:not\((?:[^()]|\([^()]*\))*\)/g;
  return [prelude.replace(negation, ''), prelude.match(negation)?.join() ?? ''];
}

/** Whether WCAG asks nothing of this state, or the browser chooses its colours. */
export function isExempt(prelude: string): boolean {
  return /disabled(?!=["']?false)|forced-colors: *active/.test(polesOf(prelude)[0]);
}

/** Whether a selector can match a part whose `data-<name>` has this value, or none. */
export function allows(prelude: string, name: string, value: string | undefined): boolean {
  const attribute = new RegExp(`\\[data-${name}(?:=["']?([\\w-]+)["']?)?\\]`, 'g');
  const [wanted, barred] = polesOf(prelude).map((text) =>
    [...text.matchAll(attribute)].map(([, each]) => !!value && (each ?? value) === value),
  );
  return (!wanted!.length || wanted!.includes(true)) && !barred!.includes(true);
}

/** Whether a selector asks for nothing but a variant or a tone. */
export function isByLook(prelude: string): boolean {
  return !prelude.replace(/\[data-(variant|tone)[^\]]*\]|:(where|is|not)\b|[&(),\s]/g, '');
}
