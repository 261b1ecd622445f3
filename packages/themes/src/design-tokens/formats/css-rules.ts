import { tokenizer, TokenType } from '@csstools/css-tokenizer';
import { LIMITS, refuse } from '../json.js';

/** A block of a stylesheet. */
export interface Block {
  /** Its selector or at-rule. */
  readonly prelude: string;
  readonly parent: Block | undefined;
  /** Its own declarations. A custom property's name keeps its case, and any other is in lower case. */
  readonly declarations: Map<string, string>;
}

/** Every block of a stylesheet, in order, after one for what stands outside them all. */
export function blocksOf(css: string): Block[] {
  const tokens = tokenizer({ css });
  let block: Block = { prelude: '', parent: undefined, declarations: new Map() };
  const blocks = [block];
  let [text, name, valueAt, brackets, depth] = ['', '', -1, 0, 0];
  let isComment = false;

  function end(): void {
    const value = text
      .slice(valueAt)
      .replace(/! ?important ?$/i, '')
      .trim();
    if (name && valueAt >= 0)
      block.declarations.set(name.startsWith('--') ? name : name.toLowerCase(), value);
    [text, name, valueAt, brackets] = ['', '', -1, 0];
  }

  for (let token = tokens.nextToken(); token[0] !== TokenType.EOF; token = tokens.nextToken()) {
    const [type, raw, from] = token;
    // People write `//` comments, as in Sass, and one would take the next declaration with it.
    isComment ||= !text && css.startsWith('//', from);
    if (isComment) isComment = !/[\n\r]/.test(raw);
    else if (type === TokenType.OpenCurly) {
      if (++depth > LIMITS.depth) {
        refuse(
          [],
          `The stylesheet nests deeper than the limit of ${LIMITS.depth} levels. Flatten it.`,
        );
      }
      blocks.push((block = { prelude: text.trim(), parent: block, declarations: new Map() }));
      name = '';
      end();
    } else if (type === TokenType.CloseCurly) {
      end();
      if (block.parent) [block, depth] = [block.parent, depth - 1];
    } else if (type === TokenType.Semicolon && brackets <= 0) end();
    else if (type === TokenType.Whitespace || type === TokenType.Comment) {
      if (text && !text.endsWith(' ')) text += ' ';
    } else {
      if (token[0] === TokenType.Ident && !text) name = token[4].value;
      else if (valueAt < 0 && type === TokenType.Colon) valueAt = text.length + 1;
      // Something stands between the name and the colon, as in Tailwind's `--color-*: initial`.
      else if (valueAt < 0) name = '';
      if (type === TokenType.Function || type === TokenType.OpenParen) brackets++;
      if (type === TokenType.CloseParen) brackets--;
      text += raw;
    }
  }
  end();
  return blocks;
}
