import MarkdownIt, { type Token } from 'markdown-it';
import { Footnotes, useFootnotes } from './footnotes.js';
import { linkEmails, tokenLike, useGitHub } from './github.js';
import { footnotesStrings } from './markdown.strings.js';

/** The most characters in a document. */
export const MAX_LENGTH = 500_000;
/** How deeply elements may nest. A list takes two levels, one for itself and one for its item. */
export const MAX_DEPTH = 64;

/** Why a document was not read. */
export type Refusal = 'tooLong' | 'tooDeep';

/** One top-level block: a paragraph, a whole list, a table… */
export interface Block {
  /** Its source, which is all that its meaning depends on, but for the link definitions. */
  readonly source: string;
  readonly tokens: Token[];
  /** The length of its links' addresses, which a definition that is used often multiplies. */
  readonly weight: number;
}

let shared: InstanceType<typeof MarkdownIt> | undefined;
let isSafe: (url: string) => boolean;

function parser(): InstanceType<typeof MarkdownIt> {
  if (shared) return shared;
  // Past its own limit it drops text in silence, so that limit is above ours.
  shared = new MarkdownIt({ html: false, maxNesting: MAX_DEPTH + 8 });
  useGitHub(shared);
  useFootnotes(shared);
  isSafe = shared.validateLink.bind(shared);
  // It would show the whole source of an unsafe link. We keep the text, and drop the address.
  shared.validateLink = () => true;
  shared.renderer.rules.task = (tokens, at) =>
    `<input type="checkbox" disabled${tokens[at]!.info === ' ' ? '' : ' checked'}> `;
  return shared;
}

/** Parses the text of a block's leaves. Gives its weight, or -1 if it nests too deeply. */
function parseInline(tokens: Token[], env: Record<string, unknown>): number {
  const md = parser();
  let weight = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'inline') continue;
    const isFirstInItem =
      tokens[at - 1]?.type === 'paragraph_open' && tokens[at - 2]?.type === 'list_item_open';
    const task = isFirstInItem ? /^\[([ xX])\][ \t]+(?=\S)/.exec(token.content) : null;
    env.isInCell = /^t[dh]_open$/.test(tokens[at - 1]?.type ?? '');
    const [inline] = md.parseInline(token.content.slice(task?.[0].length), env);
    const children = (token.children = linkEmails(inline?.children ?? []));
    let depth = token.level;
    for (const child of children) {
      if ((depth += child.nesting) > MAX_DEPTH) return -1;
      const url = String(child.attrGet('href') ?? child.attrGet('src') ?? '');
      weight += url.length + String(child.attrGet('title') ?? '').length;
      if (weight > 8 * MAX_LENGTH) return weight;
      if (!isSafe(url))
        child.attrs = child.attrs!.filter(([name]) => name !== 'href' && name !== 'src');
    }
    if (!task) continue;
    const box = tokenLike(token, 'task', 'input', 0);
    box.info = task[1]!;
    children.unshift(box);
  }
  return weight;
}

/** Reads a document again and again. It finds the blocks each time, but reads the text of only the new ones. */
export class MarkdownReader {
  #known = new Map<string, Block>();
  #definitions = '';

  /** `idPrefix` starts the ids of footnotes. */
  read(given: string, idPrefix = 'user-content', strings = footnotesStrings): Block[] | Refusal {
    if (given.length > MAX_LENGTH) return 'tooLong';
    const md = parser();
    const source = given
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n')
      .replaceAll('\0', '\uFFFD');
    const env: Record<string, unknown> = {};
    const all: Token[] = [];
    md.block.parse(source, md, env, all);
    if (all.some(({ level }) => level >= MAX_DEPTH)) return 'tooDeep';
    const footnotes = (env.footnotes = new Footnotes(all, idPrefix));
    const tokens = footnotes.rest;
    const definitions = JSON.stringify(env.references ?? '');
    const known = definitions === this.#definitions ? this.#known : undefined;
    const lines = source.split('\n');
    const now = new Map<string, Block>();
    const blocks: Block[] = [];
    let total = 0;
    for (let from = 0, at = 0; at < tokens.length; at++) {
      const { level, nesting } = tokens[at]!;
      if (level > 0 || nesting > 0) continue;
      const text = lines.slice(...tokens[from]!.map!).join('\n');
      let block = now.get(text) ?? known?.get(text);
      if (!block) {
        const own = tokens.slice(from, at + 1);
        block = { source: text, tokens: own, weight: parseInline(own, env) };
      }
      if (block.weight < 0) return 'tooDeep';
      if ((total += block.weight) > 8 * MAX_LENGTH) return 'tooLong';
      // A footnote's number depends on all that comes before it.
      if (!text.includes('[^')) now.set(text, block);
      blocks.push(block);
      from = at + 1;
    }
    const weights: number[] = [];
    const notes = footnotes.section((own) => {
      if (total <= 8 * MAX_LENGTH) total += weights[weights.push(parseInline(own, env)) - 1]!;
    }, strings);
    if (weights.includes(-1)) return 'tooDeep';
    if (total > 8 * MAX_LENGTH) return 'tooLong';
    if (notes.length) blocks.push({ source: '\0', tokens: notes, weight: 0 });
    this.#known = now;
    this.#definitions = definitions;
    return blocks;
  }
}

/** Blocks as HTML text, in which all that the author wrote is escaped. */
export function toHtml(blocks: readonly Block[]): string {
  const md = parser();
  return blocks.map(({ tokens }) => md.renderer.render(tokens, md.options, {})).join('');
}

/** The text of a fence's info string up to its first space: its language. */
export function languageOf({ info }: Token): string {
  return parser().utils.unescapeAll(info).trim().split(/\s/)[0]!;
}
