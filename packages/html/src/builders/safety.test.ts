import { captureWarnings, expect, stage } from '@tansy/tools/testing';
import { html, render, svg, unsafeHtml, unsafeSvg } from 'tansy-ui/html';

function shown(child) {
  const container = stage();
  render(child, container);
  return container.firstElementChild;
}

describe('safety', () => {
  it('keeps text as text in markup and attributes', () => {
    const text = '"><img src=x onerror=alert(1)>';
    const node = shown(html.p().title(text).add(text));
    expect([node.title, node.textContent, node.childElementCount]).to.eql([text, text, 0]);
  });

  const spellings = [
    'javascript:a()',
    ' JaVaScRiPt:a()',
    '\x01java\tscr\nipt:a()',
    'vbscript:a',
    'data:text/html,a',
    'data: image/svg+xml,a',
    new URL('javascript:a()'),
  ];
  for (const url of spellings) {
    it(`leaves out the URL ${JSON.stringify(url)}, by every way in`, () => {
      const warnings = captureWarnings();
      const builders = [
        html.a().href(url),
        html.a().attr('HREF', url),
        html.a().prop('href', url),
        html.iframe().src(url),
        html.object().data(url),
        html.form().action(url),
        html.button().formaction(url),
        html.button().prop('formAction', url),
        svg.a().attr('xlink:href', url),
        svg.set().to(url),
        svg.animate().values(`/a;${url}`),
      ];
      for (const builder of builders) expect(shown(builder).getAttributeNames()).to.eql([]);
      if (typeof url === 'string') expect(warnings.join()).to.match(/could run script/);
    });
  }

  it('removes a good URL when a bad one follows it', () => {
    captureWarnings();
    const container = stage();
    render(html.a().href('/a'), container);
    render(html.a().href('javascript:b()'), container);
    expect(container.firstElementChild.hasAttribute('href')).to.equal(false);
  });

  it('keeps ordinary URLs', () => {
    for (const url of [
      '/a?b=javascript:c',
      'mailto:a@example.com',
      '#top',
      'data:text/csv,a',
      'blob:a',
    ]) {
      expect(shown(html.a().href(url)).getAttribute('href')).to.equal(url);
    }
    const image = 'data:image/svg+xml,<svg/>';
    expect(shown(html.img().src(image)).getAttribute('src')).to.equal(image);
  });

  it('refuses attributes and properties that turn text into script or markup', () => {
    for (const name of ['onclick', 'ONLOAD', 'srcdoc', 'SrcDoc']) {
      expect(() => html.iframe().attr(name, 'a')).to.throw(/is refused/);
    }
    expect(() => html.p().onclick('a')).to.throw(/is refused/);
    expect(() => html.p().attr('a b', '')).to.throw(/no attribute name/);
    for (const name of ['innerHTML', 'outerHTML', 'srcdoc']) {
      expect(() => html.iframe().prop(name, 'a')).to.throw(/is refused/);
    }
    expect(() => html.script().prop('text', 'a')).to.throw(/is refused/);
  });

  it('runs no text in a <script>, but keeps JSON', () => {
    const warnings = captureWarnings();
    shown(html.script().add('window.ran = true'));
    shown(svg.script().add('window.ran = true'));
    expect(window.ran).to.equal(undefined);
    expect(warnings.join()).to.match(/<script> was left out/);
    expect(shown(html.script().type('application/ld+json').add('{}')).text).to.equal('{}');
  });

  it('lets markup in through the unsafe functions', () => {
    expect(shown(unsafeHtml('<b>a</b>')).localName).to.equal('b');
    expect(shown(svg.svg().add(unsafeSvg('<circle/>'))).firstElementChild).to.be.instanceOf(
      SVGCircleElement,
    );
  });

  it('empties a script of data that becomes one of code', () => {
    for (const texts of [['[]'], ['[', ']']]) {
      const container = stage();
      for (const type of ['application/json', 'module'])
        render(
          html
            .script()
            .type(type)
            .add(...texts),
          container,
        );
      expect(container.querySelector('script').textContent).to.equal('');
    }
  });
});
