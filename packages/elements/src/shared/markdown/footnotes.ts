import type { MarkdownIt, StateBlock, StateInline, Token } from 'markdown-it';
import { tokenLike } from './github.js';
import type { footnotesStrings } from './markdown.strings.js';

const LABEL = /\[\^([^\s[\]]{1,200})\]/y;
const INDENT = 4;
const MOST_BACK_LINKS = 20;

function labelAt(text: string, at: number): string | undefined {
  LABEL.lastIndex = at;
  return LABEL.exec(text)?.[1];
}

/** `[^label]: text`, and the lines that are indented under it. */
function definition(state: StateBlock, line: number, lastLine: number, silent: boolean): boolean {
  const { bMarks, tShift, sCount, blkIndent } = state;
  const start = bMarks[line]! + tShift[line]!;
  const label = sCount[line]! - blkIndent < INDENT ? labelAt(state.src, start) : undefined;
  const colon = start + (label?.length ?? 0) + '[^]'.length;
  if (!label || state.src[colon] !== ':') return false;
  if (silent) return true;
  const before = [bMarks[line]!, tShift[line]!, sCount[line]!] as const;
  // The parser then sees the rest of this line as if it were indented like those below.
  state.blkIndent += INDENT;
  [bMarks[line], tShift[line], sCount[line]] = [state.skipSpaces(colon + 1), 0, state.blkIndent];
  state.push('definition_open', '', 1).info = label.toLowerCase();
  state.md.block.tokenize(state, line, lastLine);
  state.push('definition_close', '', -1);
  state.line = Math.max(state.line, line + 1);
  state.blkIndent = blkIndent;
  [bMarks[line], tShift[line], sCount[line]] = before;
  return true;
}

function reference(state: StateInline, silent: boolean): boolean {
  const notes = state.env.footnotes as Footnotes | undefined;
  const label = silent || state.linkLevel ? undefined : labelAt(state.src, state.pos);
  const attributes = label && notes?.refer(label.toLowerCase());
  if (!attributes) return false;
  const [number, id, href] = attributes;
  state.push('sup_open', 'sup', 1);
  state.push('note_open', 'a', 1).attrs = [
    ['id', id],
    ['href', href],
  ];
  state.push('text', '', 0).content = String(number);
  state.push('note_close', 'a', -1);
  state.push('sup_close', 'sup', -1);
  state.pos += label.length + '[^]'.length;
  return true;
}

/** Teaches a parser footnotes. It reads references only with a {@link Footnotes} as `env.footnotes`. */
export function useFootnotes({ block, inline }: MarkdownIt): void {
  block.ruler.before('reference', 'footnote', definition, { alt: ['paragraph', 'reference'] });
  inline.ruler.before('link', 'footnote', reference);
}

/** The footnotes of one reading of a document. */
export class Footnotes {
  /** The document's tokens, without the definitions. */
  readonly rest: Token[] = [];
  readonly #defined = new Map<string, Token[]>();
  /** In the order of their first references, which numbers them. */
  readonly #used = new Map<string, { number: number; references: number }>();
  readonly #prefix: string;

  /** `prefix` starts every id. */
  constructor(tokens: readonly Token[], prefix: string) {
    this.#prefix = prefix;
    const open = [this.rest];
    for (const token of tokens) {
      if (token.type === 'definition_close') open.pop();
      else if (token.type !== 'definition_open') open.at(-1)!.push(token);
      else if (open.push([]) && !this.#defined.has(token.info))
        this.#defined.set(token.info, open.at(-1)!);
    }
  }

  #id(number: number, reference?: number): string {
    return `${this.#prefix}-note-${number}${reference ? `-from-${reference}` : ''}`;
  }

  /** Counts a reference. Gives what its link needs, unless no note has that label. */
  refer(label: string): [number: number, id: string, href: string] | undefined {
    if (!this.#defined.has(label)) return undefined;
    const note = this.#used.get(label) ?? { number: this.#used.size + 1, references: 0 };
    this.#used.set(label, note);
    return [note.number, this.#id(note.number, ++note.references), `#${this.#id(note.number)}`];
  }

  /** The list of the notes that were referred to. `read` gets each note's tokens, and may meet more references. */
  section(read: (tokens: Token[]) => void, strings: typeof footnotesStrings): Token[] {
    for (const label of this.#used.keys()) read(this.#defined.get(label)!);
    const like = this.rest[0]!;
    const wrap = (tag: string, attrs: Token['attrs'], inside: Token[]): Token[] => [
      Object.assign(tokenLike(like, 'note_open', tag, 1), { attrs }),
      ...inside,
      tokenLike(like, 'note_close', tag, -1),
    ];
    const items = [...this.#used].flatMap(([label, { number, references }]) => {
      const links = Array.from({ length: Math.min(references, MOST_BACK_LINKS) }, (_, at) => {
        const name = strings.backToText(at ? `${number}.${at + 1}` : `${number}`);
        const attrs: Token['attrs'] = [
          ['href', `#${this.#id(number, at + 1)}`],
          ['aria-label', name],
        ];
        // The selector keeps the arrow from showing as an emoji.
        const arrow = tokenLike(like, 'text', '', 0, '↩\ufe0e');
        return [tokenLike(like, 'text', '', 0, ' '), ...wrap('a', attrs, [arrow])];
      });
      const back = Object.assign(tokenLike(like, 'inline', '', 0), { children: links.flat() });
      const own = this.#defined.get(label)!;
      const at = own.at(-1)?.type === 'paragraph_close' ? own.length - 1 : own.length;
      return wrap(
        'li',
        [
          ['id', this.#id(number)],
          ['tabindex', '-1'],
        ],
        own.toSpliced(at, 0, back),
      );
    });
    return items.length
      ? wrap(
          'section',
          [['data-footnotes', '']],
          wrap('ol', [['aria-label', strings.footnotes]], items),
        )
      : [];
  }
}
