import JSON5 from 'json5';
import { fail, LIMITS } from '../json.js';
import { lineAt } from './text.js';

// A comment, a string, a bare name or a mark. Each also ends at the end of the text, so that one
// that is never closed is not tried again from each of its characters.
const PIECES =
  /\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)|"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?|[^\s"'{}[\]:,/]+|[{}[\]:]/g;

function nameOf(piece: string): string {
  if (!/^["']/.test(piece)) return piece;
  try {
    return piece.includes('\\') ? JSON5.parse<string>(piece) : piece.slice(1, -1);
  } catch {
    return piece;
  }
}

/** Refuses deep nesting. Gives the first name that comes twice, of which a parser would drop one. */
function scan(text: string): [path: string[], line: number] | undefined {
  const open: { names: Set<string>; last?: string }[] = [];
  const path = (): string[] => open.flatMap(({ last }) => last ?? []);
  let [before, twice]: [string, [string[], number]?] = [''];
  for (const { 0: piece, index } of text.matchAll(PIECES)) {
    const holder = open.at(-1);
    if (piece === ':' && holder) {
      holder.last = nameOf(before);
      // People write comments so, as often as they like.
      const isRepeat = holder.names.has(holder.last) && !/^(\/\/|[_$]?comment)$/.test(holder.last);
      if (isRepeat) twice ??= [path(), lineAt(text, index)];
      holder.names.add(holder.last);
    } else if (piece === '}' || piece === ']') open.pop();
    else if (piece === '{' || piece === '[') {
      if (open.push({ names: new Set() }) > LIMITS.depth) {
        fail(path(), `This nests deeper than the limit of ${LIMITS.depth} levels. Flatten it.`);
      }
    } else if (!piece.startsWith('/')) before = piece;
  }
  return twice;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser takes comments and trailing commas, and says where a fault is.
  }
  try {
    return JSON5.parse(text.replace(/\r\n?/g, '\n'));
  } catch (error) {
    const message = (error as Error).message
      .replace(/^JSON5: /, '')
      .replace(/ at (\d+):(\d+)$/, ' on line $1, column $2');
    return fail(
      [],
      `The file is not JSON: ${message}. Look for a missing comma, quote or bracket.`,
    );
  }
}

/** Reads text as JSON or JSON5, within the limits. */
export function parseJson(text: string): unknown {
  if (!text.trim()) fail([], 'The file is empty. Give it a token, such as "brand".');
  const twice = scan(text);
  const parsed = parse(text);
  if (twice) fail(twice[0], `The name comes again on line ${twice[1]}. Remove one.`);
  return parsed;
}

/** Whether a file is CSS, by its name or else by how it starts. */
export function isStylesheet(name: string, text: string): boolean {
  if (/\.(css|pcss)$/i.test(name)) return true;
  const pieces = text.matchAll(PIECES);
  const next = (): string => {
    for (let step = pieces.next(); !step.done; step = pieces.next()) {
      if (!step.value[0].startsWith('/')) return step.value[0];
    }
    return '';
  };
  const first = next();
  const isJson = first === '{' || (first === '[' && !/^[a-z]/i.test(next()));
  return !isJson && /(?<![\w-])--[\w-]+\s*:/.test(text);
}
