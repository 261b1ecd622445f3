import { allByRole, axeViolations, byRole, click, expect, press, show } from '@tansy/tools/testing';
import { Markdown } from 'tansy-ui/elements';
import { MarkdownReader, toHtml } from './parse.js';

const htmlOf = (source) =>
  toHtml(new MarkdownReader().read(source))
    .trim()
    .replace(/^<p>|<\/p>$/g, '');
/** With each link as [text](address). */
const linked = (source) => htmlOf(source).replace(/<a href="(.*?)">(.*?)<\/a>/g, '[$2]($1)');

describe('Markdown as GitHub shows it', () => {
  for (const [source, expected] of [
    ['See www.a.example/b.c.', 'See [www.a.example/b.c](http://www.a.example/b.c).'],
    ['(https://a.example/x_(y))!', '([https://a.example/x_(y)](https://a.example/x_(y)))!'],
    [
      'https://a.example/__b__/~c~d',
      '[https://a.example/__b__/~c~d](https://a.example/__b__/~c~d)',
    ],
    ['**http://a.example**', '<strong>[http://a.example](http://a.example)</strong>'],
    ['_www.a.example_', '<em>[www.a.example](http://www.a.example)</em>'],
    ['www.a.example?b&c;<d', '[www.a.example?b](http://www.a.example?b)&amp;c;&lt;d'],
    [
      'a.example, xwww.a.example, www.a_b.example, https://',
      'a.example, xwww.a.example, www.a_b.example, https://',
    ],
    ['[www.a.example](/b) `www.a.example`', '[www.a.example](/b) <code>www.a.example</code>'],
    [
      'a_b+c@d.example. e@f g@h.example-',
      '[a_b+c@d.example](mailto:a_b+c@d.example). e@f g@h.example-',
    ],
    ['~a~ ~~b *c*~~ ~~~d~~~', '<del>a</del> <del>b <em>c</em></del> ~~~d~~~'],
    ['~a~~ about ~5 or ~6', '~a~~ about ~5 or ~6'],
    ['a<br>b [^none]', 'a&lt;br&gt;b [^none]'],
  ]) {
    it(`reads ${source}`, () => expect(linked(source)).to.equal(expected));
  }

  it('breaks a line in a cell, and takes no other tag there', () => {
    expect(htmlOf('| h |\n|-|\n| a<br>b<BR />`<br>` \\<br> <br x> <b> |')).to.contain(
      '<td>a<br>\nb<br>\n<code>&lt;br&gt;</code> &lt;br&gt; &lt;br x&gt; &lt;b&gt;</td>',
    );
  });

  const NOTES =
    'One[^b] two[^A] again[^b].\n\n[^a]: Ash[^c]\nlazy\n[^b]: Beech\n\n    More\n\n> [^c]: Cedar\n\n[^d]: Unused\n\nEnd';
  const texts = (root) =>
    [...root.querySelectorAll('li')].map((item) => item.textContent.replace(/ ?↩./g, ''));

  it('numbers footnotes as they are referred to, and lists them last', () => {
    let source = NOTES;
    const { container, rerender } = show(() => Markdown.build().source(source));
    expect(container.querySelector('p').textContent).to.equal('One1 two2 again1.');
    expect(texts(container)).to.eql(['BeechMore', 'Ash3\nlazy', 'Cedar']);
    expect(container.querySelector('section').previousElementSibling.textContent).to.equal('End');
    source = `First[^d]\n\n${NOTES}`;
    rerender();
    expect(container.querySelectorAll('p')[1].textContent).to.equal('One2 two3 again2.');
  });

  it('goes to a note and back, within its own document', async () => {
    const markdown = Markdown.build().locale('en').source(NOTES);
    const { container } = show(() => [markdown, markdown]);
    const [address, second] = [location.href, container.lastElementChild];
    const again = allByRole('link', '1', second)[1];
    await click(again);
    expect(document.activeElement).to.equal(second.querySelector('li'));
    await press('Tab', 'Tab');
    expect(document.activeElement).to.equal(byRole('link', 'Back to reference 1.2', second));
    await press('Enter');
    expect([document.activeElement, location.href]).to.eql([again, address]);
    expect(await axeViolations(container)).to.eql([]);
  });
});
