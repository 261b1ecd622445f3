import { allByRole, byRole, expect, show } from '@tansy/tools/testing';
import { Markdown } from 'tansy-ui/elements';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';
import { MarkdownReader, toHtml } from '../../shared/markdown/parse.js';

const markdown = Markdown.build().locale('en');
const rootOf = (source, change = (builder) => builder) =>
  show(() => change(markdown.source(source))).container.firstElementChild;
const shapeOf = (node) =>
  [...node.children]
    .map((child) => child.localName + (child.children.length ? `(${shapeOf(child)})` : ''))
    .join(' ');
const SAMPLE =
  '# Title\n\n*a* **b** ~~c~~ `d` [e][ref]  \nf\n\n> quote\n\n3. one\n   - [x] done\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n\n```ts\ncode\n```\n\n---\n\n[ref]: /there "Tip"';

describe('Markdown', () => {
  it('shows CommonMark with tables, tasks and strikethrough, with any line ending', () => {
    for (const source of [SAMPLE, `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`]) {
      const root = rootOf(source);
      expect(shapeOf(root)).to.equal(
        'h1 p(em strong del code a br) blockquote(p) ol(li(ul(li(input)))) div(table(thead(tr(th th)) tbody(tr(td td)))) pre(code) hr',
      );
      const { a, ol, input } = Object.fromEntries(
        ['a', 'ol', 'input'].map((tag) => [tag, root.querySelector(tag)]),
      );
      expect([a.pathname, a.title, ol.start, input.checked, input.ariaLabel]).to.eql([
        '/there',
        'Tip',
        3,
        true,
        'done',
      ]);
      expect(getComputedStyle(root.querySelector('td + td')).textAlign).to.equal('right');
    }
  });

  it('keeps raw HTML as text, and drops script URLs, in its view and in its HTML', () => {
    const source =
      '<img src=x onerror=alert(1)>\n\n[a](javascript:alert(1)) [b](JaVa&#x53;cript:x) ![c](data:text/html,x) <vbscript:x>';
    const root = rootOf(source);
    expect([root.textContent, root.querySelector('[href], [src]')]).to.eql([
      '<img src=x onerror=alert(1)>a b  vbscript:x',
      null,
    ]);
    expect(toHtml(new MarkdownReader().read(source))).to.equal(
      '<p>&lt;img src=x onerror=alert(1)&gt;</p>\n<p><a>a</a> <a>b</a> <img alt="c"> <a>vbscript:x</a></p>\n',
    );
  });

  const absurd = {
    size: ['a'.repeat(500_001), '500,000 characters'],
    quotes: [`${'>'.repeat(50_000)} a`, '64 levels'],
    lists: [`${'- '.repeat(50_000)}a`, '64 levels'],
    emphasis: [`${'**a '.repeat(5000)}${'a** '.repeat(5000)}`, '64 levels'],
    definitions: [`${'[a] '.repeat(20_000)}\n\n[a]: /${'x'.repeat(100_000)}`, '500,000 characters'],
  };
  for (const [name, [source, limit]] of Object.entries(absurd)) {
    it(`refuses absurd ${name}, and states its limit`, () => {
      rootOf(source);
      expect(byRole('alert').textContent).to.contain(limit);
    });
  }

  it('touches only the blocks that changed, and follows a changed definition', () => {
    let source = 'same\n\nsame\n\nold\n\n[link]\n\n[link]: /a';
    const { container, rerender } = show(() => markdown.source(source));
    const before = [...container.querySelectorAll('p')];
    source = `first\n\n${source.replace('old', 'new')}`;
    rerender();
    expect([...container.querySelectorAll('p')].map((node) => before.indexOf(node))).to.eql([
      -1, 0, 1, -1, 3,
    ]);
    source = source.replace('/a', '/b');
    rerender();
    expect(byRole('link').pathname).to.equal('/b');
  });

  it("takes the page's ranks, ids, addresses and code view", () => {
    const own = (builder) =>
      builder
        .level(2)
        .headingId((text) => `at-${text}`)
        .resolveUrl((url) => `/base${url}`)
        .codeView((code, language) => `${language}: ${code}`);
    const root = rootOf(SAMPLE, own);
    expect([
      root.querySelector('h2').id,
      allByRole('link')[0].pathname,
      root.textContent.includes('ts: code'),
    ]).to.eql(['at-Title', '/base/there', true]);
  });

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(() => markdown.source(SAMPLE))).to.eql([]));
});
