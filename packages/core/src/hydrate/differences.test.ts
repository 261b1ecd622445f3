import { byRole, click, expect, type } from '@tansy/tools/testing';
import { appOf, markupOf, serve } from '@tansy/tools/testing/served';
import { atom } from 'tansy-ui/core';
import { html, render, unsafeHtml } from 'tansy-ui/html';

/** Serves `view(true)`, lets `meddle` at the page, and hydrates `view(false)`. */
async function differ(view, meddle = async () => {}) {
  let isServer = true;
  const { container, warnings, wake } = await serve(appOf(() => view(isServer)));
  container.id = 'app';
  await meddle(container);
  isServer = false;
  const { lost, flush } = wake();
  return {
    container,
    markup: markupOf(container),
    warnings,
    flush,
    lost: lost().map((node) => node.localName),
  };
}

const field = html.input().name('who').title('Who');

describe('a page that differs from the first render', () => {
  it('has its text mended, with a warning that gives the path and both values', async () => {
    const { markup, warnings, lost } = await differ((server) =>
      html.div().add(html.p(), html.p().add('Hello, ', server ? 'Ada' : 'Grace', '!')),
    );
    expect([markup, lost]).to.eql(['<div><p></p><p>Hello, Grace!</p></div>', []]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain(
      'inside #app > div > p:nth-of-type(2): "Hello, Ada!" there, and "Hello, Grace!" here.',
    );
  });

  it('has attributes and classes changed, added and removed', async () => {
    const { markup, warnings, lost } = await differ((server) =>
      html
        .a()
        .class('link', server && 'old')
        .title(server ? 'A' : 'B')
        .hidden(server)
        .lang(server ? undefined : 'de'),
    );
    expect([markup, lost]).to.eql(['<a class="link" title="B" lang="de"></a>', []]);
    expect(warnings.map((text) => /in the (.*) here/.exec(text)[1]).toSorted()).to.eql([
      'class of #app > a: "link old" there, and "link"',
      'hidden of #app > a: "" there, and nothing',
      'lang of #app > a: nothing there, and "de"',
      'title of #app > a: "A" there, and "B"',
    ]);
  });

  it('has a node of another tag rebuilt alone', async () => {
    const { markup, warnings, lost } = await differ((server) =>
      html.div().add(html.h1().add('Title'), (server ? html.b() : html.i()).add('Word'), field),
    );
    expect([markup, lost]).to.eql([
      '<div><h1>Title</h1><i>Word</i><input name="who" title="Who"></div>',
      ['b'],
    ]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('inside #app > div: <b> "Word" there, and <i> "Word" here.');
  });

  for (const extra of [
    html.div().add('News'),
    html.p().add('News'),
    html.div().class('news').add(html.b()),
    'News',
  ]) {
    for (const onServer of [true, false]) {
      it(`keeps the rest when only the ${onServer ? 'server' : 'browser'} has ${extra.$tag?.name ?? 'text'} first`, async () => {
        const { container, warnings, lost } = await differ((server) =>
          html
            .section()
            .add(server === onServer && extra, html.div().add(field), html.p().add('End')),
        );
        expect(lost).not.to.include('input');
        expect(lost.length).to.be.at.most(onServer ? 2 : 0);
        expect(container.querySelector('section').children).to.have.length(
          onServer || !extra.$tag ? 2 : 3,
        );
        expect(container.textContent.includes('News')).to.equal(!onServer && !extra.$classes);
        expect(warnings).to.have.length(1);
      });
    }
  }

  it('has raw markup that differs replaced', async () => {
    const { markup } = await differ((server) =>
      html.div().add(unsafeHtml(server ? '<b>1</b>' : '<i>2</i>'), field),
    );
    expect(markup).to.equal('<div><i>2</i><input name="who" title="Who"></div>');
  });

  it('shows another kind of space with no warning', async () => {
    const { container, warnings } = await differ((server) =>
      html.p().add('At ', `3:00${server ? '\u202F' : ' '}PM`, ' today'),
    );
    expect([container.textContent, warnings]).to.eql(['At 3:00 PM today', []]);
  });

  it("shows the visitor's time with no warning, if the server is in another zone", async () => {
    const { container, warnings } = await differ(
      (server) =>
        html
          .time()
          .title(server ? '15:00' : '4 PM')
          .add('At ', server ? '15:00' : '4 PM', '.'),
      ({ lastChild: state }) => {
        state.text = JSON.stringify({
          ...JSON.parse(state.text),
          machine: 'en-GB Antarctica/Troll',
        });
      },
    );
    expect([markupOf(container), warnings]).to.eql(['<time title="4 PM">At 4 PM.</time>', []]);
  });

  it('keeps what an extension added, and rebuilds nothing for it', async () => {
    const word = atom('One');
    const { container, warnings, lost, flush } = await differ(
      () =>
        html
          .div()
          .add(
            html.div().class('row').add(word.get(), field),
            html.div().add(html.b().add('Two')),
            'End',
          ),
      (root) => {
        const box = root.firstElementChild;
        const added = (name) => Object.assign(document.createElement(name), { id: 'added' });
        box.lastElementChild.before(added('div'));
        box.prepend(added('div'));
        root.prepend(added('div'));
        box.querySelector('.row').prepend(added('x-mark'), document.createComment('note'));
        box.querySelector('b').append(added('img'));
        box.querySelector('input').setAttribute('data-filled', 'yes');
        box.querySelector('.row').classList.add('theirs');
      },
    );
    expect([warnings, lost]).to.eql([[], []]);
    word.set('Three');
    flush();
    expect(container.querySelectorAll('#added:empty, [data-filled], .row.theirs')).to.have.length(
      7,
    );
    expect(container.textContent).to.equal('ThreeTwoEnd');
  });

  const nestings = {
    '<div> cannot be inside <p>': (input) => html.p().add('a', html.div().add(input), 'b'),
    '<tr> cannot be inside <table>': (input) =>
      html.table().add(html.tr().add(html.td().add(input)), html.tr()),
    '<form> cannot be inside <form>': (input) =>
      html.form().add(html.form().add(input), html.b().add('after')),
    '<a> cannot be inside <a>': (input) => html.a().add(html.a().add('x'), input),
  };
  for (const [nesting, view] of Object.entries(nestings)) {
    it(`is put right, with what was typed, and says that ${nesting}`, async () => {
      const text = atom('');
      const input = html.input().aria('label', 'Name').bind(text);
      const { container, markup, warnings } = await differ(
        () => [view(input), html.hr()],
        async () => {
          await click(byRole('textbox'));
          await type('Ada');
        },
      );
      const fresh = document.createElement('div');
      render([view(input), html.hr()], fresh);
      expect(markup).to.equal(markupOf(fresh));
      render(null, fresh);
      expect([text.get(), document.activeElement]).to.eql([
        'Ada',
        container.querySelector('input'),
      ]);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(nesting);
    });
  }
});
