import { type Child, css, html, type HtmlBuilder } from '@tansy/html';
import type { Token } from 'markdown-it';
import { languageOf } from '../../shared/markdown/parse.js';

/** What the author of a page decides about its Markdown. */
export interface BuildOptions {
  /** The rank that `#` has in the page's outline. Lesser headings follow from it. */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Gives a heading its id, from its text. Without this, headings have none. */
  headingId?: (text: string) => string | undefined;
  /** Changes the URL of a link or an image, or drops it by giving nothing. */
  resolveUrl?: (url: string, kind: 'link' | 'image') => string | undefined;
  /** Shows a block of code in your own way, or in the usual one by giving nothing. */
  codeView?: (code: string, language: string) => Child;
}

// More arguments than this would overflow the stack.
const MAX_SPREAD = 1000;

type Box = HtmlBuilder<'a'>;

const attribute = (token: Token, name: string): string | undefined =>
  token.attrGet(name)?.toString();

function textOf(token: Token | undefined): string {
  if (token?.type.endsWith('break')) return ' ';
  return token?.children ? token.children.map(textOf).join('') : (token?.content ?? '');
}

function urlOf(
  token: Token,
  kind: 'link' | 'image',
  { resolveUrl }: BuildOptions,
): string | undefined {
  const url = attribute(token, kind === 'link' ? 'href' : 'src');
  return url !== undefined && resolveUrl ? resolveUrl(url, kind) : url;
}

function leaf(token: Token, parent: Token | undefined, options: BuildOptions): Child {
  switch (token.type) {
    case 'inline':
      return build(token.children ?? [], options, token);
    case 'softbreak':
      return '\n';
    case 'hardbreak':
      return html.br();
    case 'hr':
      return html.hr();
    case 'code_inline':
      return html.code().add(token.content);
    case 'image':
      return html
        .img()
        .src(urlOf(token, 'image', options))
        .alt(textOf(token))
        .title(attribute(token, 'title'))
        .loading('lazy');
    case 'task':
      return html
        .input()
        .type('checkbox')
        .disabled()
        .checked(token.info !== ' ')
        .aria('label', textOf(parent));
    case 'fence':
    case 'code_block': {
      const language = languageOf(token);
      // It may scroll, so the keyboard has to reach it.
      const plain = html
        .pre()
        .tabindex(0)
        .add(
          html
            .code()
            .dataset('language', language || undefined)
            .add(token.content),
        );
      return options.codeView?.(token.content, language) ?? plain;
    }
    default:
      return token.content;
  }
}

/** Goes to a footnote or back with no change of address, which a router may own and no shadow root follows. */
function jump(event: MouseEvent & { currentTarget: HTMLAnchorElement }): void {
  const link = event.currentTarget;
  event.preventDefault();
  (link.getRootNode() as Document).getElementById(link.hash.slice(1))?.focus();
}

function box(token: Token, next: Token | undefined, options: BuildOptions): Box {
  const tagged = (tag: string): Box => html[tag as 'a']();
  if (token.type === 'note_open') {
    const own = token.attrs!.reduce(
      (each, [name, value]) => each.attr(name, value),
      tagged(token.tag),
    );
    return token.tag === 'a' ? own.on('click', jump) : own;
  }
  if (token.type === 'link_open')
    return html
      .a()
      .href(urlOf(token, 'link', options))
      .title(attribute(token, 'title'));
  if (token.type === 'heading_open') {
    const rank = Math.min(6, Number(token.tag[1]) + (options.level ?? 1) - 1);
    return tagged(`h${rank}`)
      .id(options.headingId?.(textOf(next)))
      .dataset('depth', token.tag[1]);
  }
  const align = /left|center|right/.exec(attribute(token, 'style') ?? '')?.[0];
  return tagged(token.tag)
    .attr('start', attribute(token, 'start'))
    .style(!!align && css().textAlign(align));
}

/** Tokens as builders. The depth of the calls is the depth of inline content alone. */
export function build(tokens: readonly Token[], options: BuildOptions, parent?: Token): Child[] {
  const open: { box: Box; children: Child[] }[] = [];
  let children: Child[] = [];
  for (const [at, token] of tokens.entries()) {
    // The paragraphs of a tight list.
    if (token.hidden) continue;
    if (token.nesting > 0) {
      open.push({ box: box(token, tokens[at + 1], options), children });
      children = [];
    } else if (token.nesting < 0) {
      const outer = open.pop()!;
      const done =
        children.length > MAX_SPREAD ? outer.box.add(children) : outer.box.add(...children);
      children = outer.children;
      children.push(
        token.type === 'table_close'
          ? html.div().dataset('scrolls', '').tabindex(0).add(done)
          : done,
      );
    } else if (token.type === 'inline')
      for (const child of leaf(token, parent, options) as Child[]) children.push(child);
    else children.push(leaf(token, parent, options));
  }
  return children;
}
