import { captureWarnings, expect, stage } from '@tansy/tools/testing';
import fc from 'fast-check';
import { component, hydrate, resource } from 'tansy-ui/core';
import { css, html, quoted, render, svg, url } from 'tansy-ui/html';
import { renderToString } from 'tansy-ui/server';

const PIECES = [
  ...['script', 'style', 'textarea', 'title', 'noscript', 'template', 'svg', 'p'].map(
    (tag) => `</${tag}>`,
  ),
  ...'< > & " \' ` \\ / = ; : { } ( ) $& ]]> <!-- --> <!--]--> <![CDATA[ &lt; &amp; &#13; /* */'.split(
    ' ',
  ),
  '<img src=x onerror="hit()">',
  '<script>hit()</script>',
  '" onfocus="hit()" autofocus="',
  '} main { order: 9 } a {',
  '; } main { order: 9',
  'url(',
  'javascript:hit()',
  ' JaVa\tScRiPt:hit()',
  'data:text/html,<b>',
  ...'\n,\r,\r\n,\t, ,\u2028,\u00A0,\0,a,é,😀,'.split(','),
];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 4 })
  .map((pieces) => pieces.join(''));

const LEAVES = [
  (a, b) => html.span().title(a).class(b).add(a, b),
  (a, b) => html.a().href(a).dataset('x', b).add(b),
  (a, b) => html.pre().add(a, html.b().add(b)),
  (a, b) => html.textarea().title('T').value(a).placeholder(b),
  (a, b) => html.textarea().title('T').add(a, b),
  (a, b) => html.input().title('T').name(a).value(b),
  (a, b) =>
    html
      .select()
      .title('T')
      .value(b)
      .add(html.option().value(`${b}-`).add(a), html.option().value(b).add(a)),
  (a, b) =>
    html.i().style(
      css()
        .content(quoted(a))
        .maskImage(url(`data:,${b}`)),
    ),
  (a, b) => html.i().attr('style', `order: 1; --x: ${a}${b}`),
  (a, b) => html.style().media('not all').add(a, b),
  (a, b) =>
    html
      .script()
      .type('application/json')
      .add(JSON.stringify([a, b])),
  (a, b) => html.script().add(a, b),
  (a, b) => html.noscript().add(a, html.b().title(b)),
  (a, b) => html.template().add(html.b().title(a).add(b)),
  (a, b) => svg.svg().add(svg.title().add(a), svg.a().href(b).add(svg.text().add(b))),
  (a, b) => svg.svg().add(svg.style().media('not all').add(a, b)),
  (a, b) => [a, null, b],
];
const leaf = fc.tuple(fc.constantFrom(...LEAVES), text, text);
const trees = fc.array(fc.array(leaf, { maxLength: 3 }), { minLength: 1, maxLength: 3 });
const build = (tree) =>
  tree.map((leaves) => html.div().add(...leaves.map(([make, a, b]) => make(a, b))));

/** What a node shows. `isExact` is for after hydration, when nothing needs to be carried another way. */
function read(node, isExact) {
  const plain = (value) => (isExact ? value : value.replaceAll('\0', '\uFFFD'));
  if (node instanceof Text) return plain(node.data);
  const { localName: name, namespaceURI } = node;
  const isCarried = ({ name: each }) =>
    !isExact &&
    (each.endsWith('style') || each === 'selected' || (each === 'value' && name === 'input'));
  const attributes = [...node.attributes]
    .filter((each) => !isCarried(each))
    .map((each) => `${each.name}=${plain(each.value)}`);
  const facts = [
    name,
    namespaceURI,
    attributes.toSorted(),
    node.matches('input, textarea, select') && plain(node.value),
  ];
  if (!isExact && name === 'script') return [facts, node.text && JSON.parse(node.text)];
  // A `<` in CSS is escaped, a textarea's value is its text, and with scripts on a noscript is not parsed.
  if (!isExact && /^(style|textarea|noscript)$/.test(name))
    return [facts, name === 'noscript' || node.children.length];
  return [facts, readAll(node instanceof HTMLTemplateElement ? node.content : node, isExact)];
}

function readAll(parent, isExact) {
  const children = [];
  for (const node of parent.childNodes) {
    if (node instanceof Comment || node.matches?.('[data-tansy-app]')) continue;
    const next = read(node, isExact);
    if (typeof next === 'string' && typeof children.at(-1) === 'string')
      children.push(children.pop() + next);
    else if (next !== '') children.push(next);
  }
  return children;
}

/** Parses a whole page as a browser does with scripts off, and its markup as it does with them on. */
function parse({ head, html: markup }, container) {
  container.innerHTML = markup;
  return new DOMParser().parseFromString(
    `<!doctype html><head>${head}</head><body>${markup}`,
    'text/html',
  );
}

describe('hostile text in a page from a server', () => {
  it('is parsed as what the browser renders, and hydrates with no difference', async () => {
    const warnings = captureWarnings();
    const [served, fresh] = [stage(), stage()];
    const property = fc.asyncProperty(trees, async (tree) => {
      const App = component(() => () => build(tree));
      const page = await renderToString(App);
      const whole = parse(page, served);
      render(null, fresh);
      render(build(tree), fresh);
      expect(readAll(served, false)).to.eql(readAll(fresh, false));
      expect(whole.querySelectorAll('img, [onfocus]')).to.have.length(0);
      expect(whole.head.children).to.have.length(page.css ? 2 : 0);
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(`${page.css}last{}`);
      const selectors = [...sheet.cssRules].map(({ selectorText }) => selectorText);
      expect(
        selectors.filter((each) => !/^(:where\(\.tansy-|\[data-tansy-style=)/.test(each)),
      ).to.eql(['last']);
      const sent = [...served.querySelectorAll(':not([data-tansy-app])')];
      const app = hydrate(App, served);
      try {
        expect(readAll(served, true)).to.eql(readAll(fresh, true));
        expect(sent.filter((node) => !node.isConnected)).to.eql([]);
        expect(
          warnings
            .splice(0)
            .filter((each) => !each.includes('was left out'))
            .join(),
        ).to.equal('');
      } finally {
        app.dispose();
      }
    });
    await fc.assert(property, { seed: 18, numRuns: 400, includeErrorInReport: true });
  });

  it('comes back the same from the state', async () => {
    const key = fc.oneof(text, fc.constantFrom('$', 'v', '__proto__', 'constructor'));
    const odd = fc.constantFrom(
      undefined,
      null,
      NaN,
      -0,
      Infinity,
      '\uD800',
      new URL('https://example.com/?a=<b>'),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(text, odd, fc.double(), fc.bigInt(), fc.date(), fc.boolean()),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
        fc
          .array(fc.tuple(tie('value'), tie('value')), { maxLength: 2 })
          .map((pairs) => new Map(pairs)),
        fc
          .array(fc.tuple(key, tie('value')), { maxLength: 3 })
          .map((pairs) => Object.fromEntries(pairs)),
      ),
    }));
    const container = stage();
    const property = fc.asyncProperty(value, value, async (given, loaded) => {
      let seen;
      const App = component((props) => {
        const data = resource(async () => loaded);
        return () => void (seen = [props.given, data.get().value]);
      });
      const whole = parse(await renderToString(App, { props: { given } }), container);
      expect([...whole.body.childNodes].map(({ nodeName }) => nodeName)).to.eql(['SCRIPT']);
      seen = undefined;
      hydrate(App, container).dispose();
      expect(fc.stringify(seen)).to.equal(fc.stringify([given, loaded]));
    });
    await fc.assert(property, { seed: 18, numRuns: 300 });
  });
});
