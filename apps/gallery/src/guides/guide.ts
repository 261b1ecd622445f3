import { Markdown, token } from 'tansy-ui/elements';
import { css, rem } from 'tansy-ui/html';
import { card, codeBlock } from '../code/code-block.js';
import type { Page } from '../pages/page.js';
import { english, title } from '../pages/typography.js';
import { hrefOf, slugOf } from '../router.js';

const LANGUAGES: Record<string, string> = {
  ts: 'TypeScript',
  tsx: 'TypeScript',
  js: 'JavaScript',
  sh: 'Shell',
  vue: 'Vue',
  svelte: 'Svelte',
};

const root = css()
  .marginBlockStart(token.space[5])
  .fontSize(rem(0.9375))
  .child('p, ul, ol', css().maxInlineSize(rem(44)))
  .child('h2', css().marginBlockStart(token.space[7]))
  .selector('table', css().fontSize(token.fontSize[3]))
  .selector('p, li, td:not([class])', english)
  // On a phone, three columns would otherwise come to a word a line.
  .onlyAndBelow(
    'xs',
    css().selector('th, td', css().paddingX(token.space[1]).fontSize(token.fontSize[2])),
  )
  .selector('[translate=no] :is(pre, code)', css().background('none'));

/** A page of the manual, shown from the same file that the repository has. */
export function guidePage(file: string, markdown: string): Page {
  const [, heading = file, source = ''] = /^# (.*)\n([^]*)/.exec(markdown) ?? [];
  const prose = source.replace(/^```[^]*?^```/gm, '');
  const resolveUrl = (url: string): string | undefined => {
    const [, page = file, section] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(url) ?? [];
    if (page !== file || section || url.endsWith('.md'))
      return url.includes('/') ? undefined : hrefOf(`guide/${page}`, section);
    // Other files of the repository are not part of the site.
    return url.startsWith('https:') ? url : undefined;
  };
  let count = 0;
  const codeView = (code: string, language: string) =>
    codeBlock(
      LANGUAGES[language] ?? (language.toUpperCase() || 'Text'),
      code.trimEnd(),
      null,
      `code block ${++count}`,
    ).style(card, css().marginY(token.space[4]));
  const text = Markdown.build()
    .source(source)
    .headingId(slugOf)
    .resolveUrl(resolveUrl)
    .codeView(codeView)
    .styles({ root });
  return {
    sections: [...prose.matchAll(/^## (.+)/gm)].map(([, each]) => each!.replaceAll('`', '')),
    view: () => [title.add(heading), text],
  };
}
