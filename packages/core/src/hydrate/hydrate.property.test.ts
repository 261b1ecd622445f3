import { captureWarnings, expect, stage } from '@tansy/tools/testing';
import fc from 'fast-check';
import { atom, clientOnly, component, Element, hydrate } from 'tansy-ui/core';
import { css, each, html, memo, px, render, unsafeHtml } from 'tansy-ui/html';
import { renderToString } from 'tansy-ui/server';

// Trees are drawn from few tags, texts and keys, so that one often lines up with the next.
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const { tree } = fc.letrec((tie) => {
  const list = fc.array(tie('tree'), { maxLength: 4 });
  const leaf = fc.record({
    kind: fc.constant('leaf'),
    value: fc.constantFrom('a', 'b', 'ab', ' ', '', 0, null, false),
  });
  const tag = (children) =>
    fc.record({
      kind: fc.constant('tag'),
      tag: fc.constantFrom('div', 'div', 'span', 'section'),
      title: maybe(fc.constantFrom('a', 'b')),
      lang: maybe(fc.constant('en')),
      className: maybe(fc.constantFrom('x', 'y', 'x y')),
      padding: maybe(fc.nat(1)),
      children,
    });
  const keyed = (maxLength, row) =>
    fc.record({
      kind: fc.constantFrom('each', 'watched', 'keyed'),
      rows: fc.uniqueArray(fc.tuple(fc.nat(maxLength), row), {
        maxLength,
        size: 'max',
        selector: ([key]) => key,
      }),
    });
  return {
    tree: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'tree' },
      leaf,
      { weight: 5, arbitrary: tag(list) },
      fc.record({ kind: fc.constantFrom('list', 'set'), children: list }),
      keyed(4, tie('tree')),
      // Long enough to be cloned.
      keyed(12, tag(fc.array(leaf, { maxLength: 2 }))),
      fc.record({ kind: fc.constant('raw'), value: fc.constantFrom('', 'r', '<b>r</b>s') }),
      fc.record({ kind: fc.constantFrom('memo', 'element', 'clientOnly'), child: tie('tree') }),
    ),
  };
});

class Box extends Element {
  view() {
    return this.props.children;
  }
}

const VIEWS = {
  leaf: ({ value }) => value,
  raw: ({ value }) => unsafeHtml(value),
  tag: ({ tag, title, lang, className, padding, children }) =>
    html[tag]()
      .title(title)
      .lang(lang)
      .class(className)
      .style(padding !== undefined && css().padding(px(padding)))
      .add(...children.map(view)),
  list: ({ children }) => children.map(view),
  set: ({ children }) => new Set(children.map(view)),
  each: ({ rows }) => each(rows, keyOf, ([, row]) => view(row)),
  watched: ({ rows }) => each(rows, keyOf, ([, row]) => view(row), { watch: () => [] }),
  keyed: ({ rows }) => rows.map(([key, row]) => html.div().key(key).add(view(row))),
  memo: ({ child }) => memo([child], () => view(child)),
  element: ({ child }) => Box.build().add(view(child)),
  clientOnly: ({ child }) => clientOnly(() => view(child), html.i().add('Wait')),
};
const keyOf = ([key]) => key;
const view = (node) => VIEWS[node.kind](node);

/** `last`, with the places that `seed` picks changed, moved or taken from `next`. */
function edit(last, next, seed) {
  if (seed % 7 === 0) return next;
  const inner = (child, index) => edit(child, next, Math.floor(seed / 3) + index);
  if (last.child) return { ...last, child: inner(last.child, 0) };
  if (last.children) {
    const changed = ['title', 'lang', 'className', 'padding'][seed % 8];
    return { ...last, [changed]: next[changed], children: last.children.map(inner) };
  }
  if (!last.rows) return last;
  const order = ([key]) => ((key + 1) * seed) % 13;
  const rows = last.rows.filter((row) => order(row) > 1).toSorted((a, b) => order(a) - order(b));
  return { ...last, rows };
}

function shape(node) {
  if (node instanceof Text) return node.data;
  if (node instanceof Comment || node.localName === 'ins') return '';
  const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).toSorted();
  return `<${node.localName} ${attributes.join(' ')}>${[...node.childNodes].map(shape).join('')}</>`;
}

const step = fc.tuple(tree, fc.nat(100_000));

/** Serves a tree, has `meddle` give the one to hydrate, and compares each later one with a fresh render. */
async function check(meddle, isSame) {
  const warnings = captureWarnings();
  const [container, fresh] = [stage(), stage()];
  const steps = fc.array(step, { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(tree, step, steps, async (first, change, later) => {
    const shown = atom(first);
    const App = component(() => () => view(shown.get()));
    const onError = (error) => warnings.push(String(error));
    container.innerHTML = (await renderToString(App, { onError })).html;
    const sent = [...container.querySelectorAll(':not(script, i)')];
    shown.set(meddle(first, change, container));
    const app = hydrate(App, container, { onError });
    const compare = () => {
      app.flush();
      render(view(shown.get()), fresh);
      expect(shape(container)).to.equal(shape(fresh));
      render(null, fresh);
    };
    try {
      compare();
      if (isSame) expect(sent.filter((node) => !node.isConnected).map(shape)).to.eql([]);
      for (const [next, seed] of later) {
        shown.update((last) => edit(last, next, seed));
        compare();
      }
      expect(warnings.filter((each) => isSame || !/rendered differently/.test(each))).to.eql([]);
    } finally {
      warnings.length = 0;
      app.dispose();
    }
  });
  await fc.assert(property, { seed: 18, numRuns: 300, includeErrorInReport: true });
}

describe('a hydrated tree equals a fresh render, then and after any change', () => {
  it('and keeps every node', () => check((first) => first, true));

  it('if the server had another', () => check((first, [next, seed]) => edit(first, next, seed)));

  it('if an extension has added a node', () =>
    check((first, [, seed], container) => {
      const parents = [container, ...container.querySelectorAll('div, span, section')];
      const parent = parents[seed % parents.length];
      const { childNodes } = parent;
      parent.insertBefore(
        document.createElement('ins'),
        childNodes[(seed >> 4) % (childNodes.length + 1)] ?? null,
      );
      return first;
    }, true));
});
