// What GitHub adds to CommonMark inside a line, where markdown-it's own rules differ from it.
import type { MarkdownIt, StateInline, Token } from 'markdown-it';

/** Text up to a character that some rule may want, or up to the start of an address. */
const PLAIN = /(?:(?!(?<![a-z\d])(?:www\.|https?:\/\/))[^\n!#$%&*+\-:<=>@[\\\]^_`{}~])+/iy;
const START = /(?<![^\s*_~(])www\.|(?<![\p{L}\p{N}])https?:\/\//iuy;
const HOST = /^[\p{L}\p{N}][\p{L}\p{N}\p{M}._-]*/u;
const EMAIL = /(?<![\w.+-])((?:mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+)/;
const LONGEST_HOST = 253;
const TILDES = 0x110000;

function matchAt(shape: RegExp, { src, pos, posMax }: StateInline): string {
  shape.lastIndex = pos;
  return shape.exec(src)?.[0].slice(0, posMax - pos) ?? '';
}

function plainText(state: StateInline, silent: boolean): boolean {
  const text = matchAt(PLAIN, state);
  if (!silent) state.pending += text;
  state.pos += text.length;
  return text !== '';
}

/** An address without what more likely belongs to the sentence around it. */
function trimmed(address: string): string {
  const count = (mark: string): number => address.split(mark).length;
  const unopened: Record<string, number> = {
    ')': count(')') - count('('),
    ']': count(']') - count('['),
  };
  let end = address.length;
  for (let last; (last = address[end - 1]);) {
    const entity = last === ';' && /&[a-z\d]+;$/i.exec(address.slice(Math.max(0, end - 34), end));
    if (entity) end -= entity[0].length;
    else if (`?!.,:;*_~'"`.includes(last) || (last in unopened && unopened[last]!-- > 0)) end--;
    else break;
  }
  return address.slice(0, end);
}

function bareLink(state: StateInline, silent: boolean): boolean {
  // While a link's text is being looked for, an address must not swallow its bracket.
  const start = silent || state.linkLevel ? '' : matchAt(START, state);
  const from = state.pos + start.length;
  const host = start && HOST.exec(state.src.slice(from, from + LONGEST_HOST))?.[0];
  const names = host ? trimmed(host).split('.') : ['_'];
  if (names.slice(-2).join().includes('_')) return false;
  const address = trimmed(matchAt(/(?:(?!">)[^\s<])+/y, state));
  if (address.length <= start.length) return false;
  const href = state.md.normalizeLink(start.endsWith('.') ? `http://${address}` : address);
  state.push('link_open', 'a', 1).attrSet('href', href);
  state.push('text', '', 0).content = address;
  state.push('link_close', 'a', -1);
  state.pos += address.length;
  return true;
}

function tildes(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '~') return false;
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
  state.push('text', '', 0).content = '~'.repeat(length);
  const token = state.tokens.length - 1;
  // Each length is a marker of its own, so that only equal runs pair up.
  if (length < 3)
    state.delimiters.push({ marker: TILDES + length, length: 0, token, end: -1, open, close });
  state.pos += length;
  return true;
}

function pairTildes(state: StateInline): boolean {
  for (const all of [
    state.delimiters,
    ...state.tokens_meta.map((meta) => meta?.delimiters ?? []),
  ]) {
    for (const { marker, token, end } of all) {
      if (marker <= TILDES || end < 0) continue;
      const del = { tag: 'del', content: '' };
      Object.assign(state.tokens[token]!, del, { type: 'del_open', nesting: 1 });
      Object.assign(state.tokens[all[end]!.token]!, del, { type: 'del_close', nesting: -1 });
    }
  }
  return true;
}

/** A table's cell has no other way to break a line. */
function breakInCell(state: StateInline, silent: boolean): boolean {
  const tag = state.env.isInCell ? matchAt(/<br ?\/?>/iy, state) : '';
  if (tag && !silent) state.push('hardbreak', 'br', 0);
  state.pos += tag.length;
  return tag !== '';
}

/** A new token of the same parser as `like`. */
export function tokenLike(
  like: Token,
  type: string,
  tag: string,
  nesting: 1 | 0 | -1,
  content = '',
): Token {
  const Class = like.constructor as new (type: string, tag: string, nesting: number) => Token;
  return Object.assign(new Class(type, tag, nesting), { content });
}

/** Inline tokens with each email address as a link. It runs last, since `_` in one may be emphasis. */
export function linkEmails(tokens: Token[]): Token[] {
  let inLinks = 0;
  return tokens.flatMap((token) => {
    if (token.tag === 'a') inLinks += token.nesting;
    if (inLinks || token.type !== 'text' || !token.content.includes('@')) return token;
    return token.content.split(EMAIL).flatMap((piece, at) => {
      const text = tokenLike(token, 'text', '', 0, piece);
      if (at % 2 === 0 || /[-_]$/.test(piece)) return text;
      const open = tokenLike(token, 'link_open', 'a', 1);
      open.attrSet('href', `mailto:${piece.replace('mailto:', '')}`);
      return [open, text, tokenLike(token, 'link_close', 'a', -1)];
    });
  });
}

/** Teaches a parser bare links, `~strikethrough~` and `<br>` in a table. */
export function useGitHub({ inline }: MarkdownIt): void {
  inline.ruler.at('text', plainText);
  inline.ruler.at('linkify', bareLink);
  inline.ruler.enable('linkify');
  inline.ruler.at('strikethrough', tildes);
  inline.ruler2.at('strikethrough', pairTildes);
  inline.ruler.before('autolink', 'break_in_cell', breakInCell);
}
