import {
  afterTest,
  allByRole,
  byLabel,
  byRole,
  collectGarbage,
  captureWarnings,
  click,
  expect,
  press,
  show,
  stage,
  type,
} from '@tansy/tools/testing';
import { each, html, memo, render } from 'tansy-ui/html';

const field = (name) => html.input().aria('label', name);

async function typeInTheMiddle(name) {
  await click(byLabel(name));
  await type('ab');
  await press('ArrowLeft');
}

async function expectCaretStayed(name) {
  await type('x');
  expect(byLabel(name).value).to.equal('axb');
}

function mutationsOf(container, change) {
  const observer = new MutationObserver(() => {});
  observer.observe(container, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  change();
  return observer.takeRecords();
}

describe('a render', () => {
  it('touches one text node when one string changes, and nothing when none does', () => {
    const container = stage();
    const view = (name) =>
      html
        .ul()
        .class('list')
        .add(
          each(
            ['a', name, 'c'],
            (_, at) => at,
            (text) =>
              html
                .li()
                .title('row')
                .on('click', () => 1)
                .add('Name: ', text),
          ),
        );
    render(view('b'), container);
    expect(mutationsOf(container, () => render(view('b'), container))).to.eql([]);
    const records = mutationsOf(container, () => render(view('B'), container));
    expect(records.map((record) => [record.type, record.target.data])).to.eql([
      ['characterData', 'B'],
    ]);
  });

  const error = html.p().add('Required');
  const neighbours = {
    'a conditional child': (on) => html.div().add(on && error, field('A')),
    'a keyed conditional child': (on) => html.div().add(on && error.key('error'), field('A')),
    'a child of another kind': (on) => html.div().add(on ? error : 'text', field('A')),
    'children from when()': (on) =>
      html
        .div()
        .when(on, (div) => div.add(error, error))
        .add(field('A')),
    'a growing list': (on) => html.div().add(on ? [error, error] : [], field('A')),
    'keyed rows spread before it': (on) =>
      html.div().add('Rows', ...(on ? [error.key(1), error.key(2)] : []), field('A')),
    'an attribute': (on) =>
      html
        .div()
        .class(on && 'bad')
        .add(field('A').aria('invalid', on || undefined)),
  };
  for (const [name, view] of Object.entries(neighbours)) {
    it(`keeps focus and caret when ${name} comes and goes`, async () => {
      const container = stage();
      render(view(false), container);
      await typeInTheMiddle('A');
      for (const on of [true, false, true]) render(view(on), container);
      await expectCaretStayed('A');
    });
  }

  it('starts again when someone else emptied the container', () => {
    const container = stage();
    render(html.p().add('a'), container);
    container.replaceChildren();
    render(html.p().add('b'), container);
    expect(container.textContent).to.equal('b');
  });

  it('does not nest when it removes a focused field whose blur sends a message', async () => {
    let editing = true;
    let depth = 0;
    const depths = [];
    const leave = { view: () => void depth-- };
    const app = show(() => {
      depths.push(++depth);
      return html.div().add(editing && field('A').on('blur', () => 'blur'), leave);
    });
    await click(byLabel('A'));
    // Only Chromium tells a field that it removes of the blur.
    const heard = [];
    byLabel('A').addEventListener('blur', () => heard.push('blur'));
    editing = false;
    app.rerender();
    expect(app.messages).to.eql(heard);
    expect(depths).to.eql(heard.length ? [1, 1, 1] : [1, 1]);
    expect(allByRole('textbox')).to.eql([]);
  });
});

describe('a keyed list', () => {
  const list = (names, row) => html.div().add(each(names, (name) => name, row));

  for (const native of [true, false]) {
    it(`keeps focus, caret and scroll in a row that moves, ${native ? 'with' : 'without'} moveBefore`, async () => {
      if (!native) {
        const { moveBefore } = Element.prototype;
        Element.prototype.moveBefore = undefined;
        afterTest(() => (Element.prototype.moveBefore = moveBefore));
      }
      const container = stage();
      let blurs = 0;
      const row = (name) =>
        html.div().add(
          field(name).on('blur', () => void blurs++),
          html
            .div()
            .role('log')
            .aria('label', name)
            .attr('style', 'height: 20px; overflow: auto')
            .add(html.p().attr('style', 'height: 200px')),
        );
      render(list(['a', 'b', 'c', 'd'], row), container);
      await typeInTheMiddle('a');
      byRole('log', 'a').scrollTop = 50;
      render(list(['b', 'c', 'd', 'a'], row), container);
      expect(allByRole('textbox').at(-1)).to.equal(byLabel('a'));
      await expectCaretStayed('a');
      expect([byRole('log', 'a').scrollTop, blurs]).to.eql([50, 0]);
    });
  }

  it('moves only the two rows that swap', () => {
    const container = stage();
    const row = (name) => html.p().add(name);
    render(list('abcdefghij', row), container);
    const records = mutationsOf(container, () => render(list('aicdefghbj', row), container));
    expect(
      records.flatMap((record) => [...record.addedNodes]).map((node) => node.textContent),
    ).to.eql(['i', 'b']);
  });

  it('does not tick the next row when a ticked one is filtered out', async () => {
    const container = stage();
    const row = (name) => field(name).type('checkbox');
    render(list(['a', 'b'], row), container);
    await click(byLabel('a'));
    render(list(['b'], row), container);
    expect(byLabel('b').checked).to.equal(false);
  });

  it('clones no state from its first row into the others', () => {
    const container = stage();
    const row = (at) =>
      html
        .p()
        .class(at === 0 && 'first')
        .add(
          field(`${at}`)
            .type('checkbox')
            .checked(at === 0),
          at ? null : html.b(),
        );
    render(list([...Array(20).keys()], row), container);
    expect(container.querySelectorAll('.first, :checked, b')).to.have.length(3);
  });

  it('warns about a repeated key by name, and loses no row', () => {
    const warnings = captureWarnings();
    const container = stage();
    for (const names of [
      ['twin', 'b', 'twin'],
      ['b', 'twin', 'twin', 'twin'],
      ['twin', 'b'],
    ]) {
      render(
        list(names, (name) => html.p().add(name)),
        container,
      );
      expect(container.textContent).to.equal(names.join(''));
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('the key "twin"');
  });
});

describe('memo', () => {
  it('runs its view only when a dep changes, wherever its row moves', () => {
    const container = stage();
    const ran = [];
    const view = (rows) =>
      each(
        rows,
        ([key]) => key,
        ([key, text]) => memo([text], () => (ran.push(key), html.p().add(text))),
      );
    render(
      view([
        [1, 'a'],
        [2, 'b'],
      ]),
      container,
    );
    render(
      view([
        [2, 'b'],
        [1, 'A'],
      ]),
      container,
    );
    expect([container.textContent, ran]).to.eql(['bA', [1, 2, 1]]);
  });

  it('keeps its last content when its view throws, and tries again', () => {
    const container = stage();
    render(
      memo([1], () => 'good'),
      container,
    );
    expect(() =>
      render(
        memo([2], () => JSON.parse('{')),
        container,
      ),
    ).to.throw(SyntaxError);
    expect(container.textContent).to.equal('good');
    render(
      memo([2], () => 'better'),
      container,
    );
    expect(container.textContent).to.equal('better');
  });
});

describe('when someone else changes the DOM', () => {
  const texts = (root) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const found = [];
    while (walker.nextNode()) found.push(walker.currentNode);
    return found;
  };
  const font = (...children) => {
    const node = document.createElement('font');
    node.append(...children);
    return node;
  };
  const meddlers = {
    'replaces text': (root) => texts(root).forEach((text) => text.replaceWith(font(text.data))),
    'merges text, then replaces it': (root) => (root.normalize(), meddlers['replaces text'](root)),
    'merges text': (root) => root.normalize(),
    'wraps text': (root) =>
      texts(root).forEach((text) => text.parentNode.insertBefore(font(), text).append(text)),
    'wraps elements': (root) =>
      root
        .querySelectorAll('li')
        .forEach((row) => row.parentNode.insertBefore(font(), row).append(row)),
    'inserts elements': (root) =>
      root
        .querySelectorAll('p, li, b')
        .forEach((node) => (node.prepend(font()), node.after(font()))),
  };
  const view = (n) =>
    html.div().add(
      html.p().add(
        'Count: ',
        n,
        html.b().add(n),
        n % 2 ? 'odd' : html.i().add('even'),
        n > 1 && `${n} items`,
        memo([n], () => n),
      ),
      html.ul().add(
        each(
          [1, 2, 3, 4].slice(n % 3).toReversed(),
          (id) => id,
          (id) => html.li().add(id * n),
        ),
      ),
      [n, n + 1],
    );
  for (const [name, meddle] of Object.entries(meddlers)) {
    it(`goes on updating after an extension ${name}`, () => {
      const container = stage();
      for (let n = 1; n < 6; n++) {
        const fresh = stage();
        render(view(n), container);
        render(view(n), fresh);
        expect(container.textContent).to.equal(fresh.textContent);
        meddle(container);
      }
    });
  }

  it('leaves a translation alone while its text is unchanged', () => {
    const container = stage();
    const page = (n) => html.div().add(html.p().add('Hello'), html.p().add(n));
    render(page(1), container);
    texts(container)[0].replaceWith(font('Bonjour'));
    render(page(2), container);
    expect(container.textContent).to.equal('Bonjour2');
  });
});

it('lets go of the builders that it has shown', async () => {
  const container = stage();
  let shown;
  render(html.ul().add((shown = new WeakRef([html.li().add('One')])).deref()), container);
  await collectGarbage();
  expect([container.textContent, shown.deref()]).to.eql(['One', undefined]);
});
