import { byRole, click, expect, stage, type } from '@tansy/tools/testing';
import { html, ref, render, svg } from 'tansy-ui/html';

function markup(child) {
  const container = stage();
  render(child, container);
  return container.innerHTML.replace(/<!--.*?-->/g, '');
}

describe('builders', () => {
  it('write attributes under their real names', () => {
    expect(markup(html.label().for('a').class('x', false, 'y').class('z').tabindex(0))).to.equal(
      '<label for="a" tabindex="0" class="x y z"></label>',
    );
    expect(markup(html.meta().httpEquiv('refresh').dataset('rowId', 7))).to.equal(
      '<meta http-equiv="refresh" data-row-id="7">',
    );
    expect(
      markup(svg.marker().viewBox('0 0 1 1').markerWidth(2).strokeWidth(3).markerEnd('none')),
    ).to.equal(
      '<marker viewBox="0 0 1 1" markerWidth="2" stroke-width="3" marker-end="none"></marker>',
    );
  });

  it('keep names that are keywords, and SVG its namespace', () => {
    const container = stage();
    render([html.var(), svg.switch().add(svg.a(), svg.view()), html.a()], container);
    const kinds = [...container.querySelectorAll('*')].map((node) => node.constructor.name);
    expect(kinds).to.eql([
      'HTMLElement',
      'SVGSwitchElement',
      'SVGAElement',
      'SVGViewElement',
      'HTMLAnchorElement',
    ]);
  });

  it('leave out undefined and false, and default a boolean to true', () => {
    expect(
      markup(html.input().disabled().required(false).readonly(undefined).id('a').id(undefined)),
    ).to.equal('<input disabled="">');
    expect(
      markup(html.p().draggable().spellcheck(false).aria('hidden', false).aria('label', undefined)),
    ).to.equal('<p draggable="true" spellcheck="false" aria-hidden="false"></p>');
  });

  it('are immutable, so one can be forked and placed twice', () => {
    const base = html.b().id('a').add('1');
    const fork = base.id('b').add('2');
    expect(markup([base, fork, base])).to.equal('<b id="a">1</b><b id="b">12</b><b id="a">1</b>');
  });

  it('show every kind of child', () => {
    const children = [
      'a',
      0,
      1n,
      null,
      undefined,
      false,
      [['b']],
      new Set(['c']),
      { view: () => html.i() },
    ];
    expect(markup(html.p().add(...children))).to.equal('<p>a01bc<i></i></p>');
  });

  it("put a <template>'s children in its content", () => {
    expect(markup(html.template().add(html.b()))).to.equal('<template><b></b></template>');
  });

  it('apply a branch of when()', () => {
    const view = (on) =>
      html
        .p()
        .when(on, (p) => p.id('on').add('a', 'b'), 'off')
        .add('!');
    expect([markup(view(1)), markup(view(0))]).to.eql(['<p id="on">ab!</p>', '<p>off!</p>']);
  });

  it('can be awaited and serialised without growing methods for it', async () => {
    const builder = html.p();
    expect(await Promise.resolve(builder)).to.equal(builder);
    expect(builder.toJSON).to.equal(undefined);
  });

  it('name what cannot be shown, and show the rest', () => {
    const container = stage();
    expect(() => render(html.p().add('a', new Date(), 'b'), container)).to.throw(
      /Cannot render an object \(Date\)/,
    );
    expect(container.textContent).to.equal('ab');
    expect(() => render('a', null)).to.throw(/null is no container/);
  });

  it('set a property, and give back the original when it goes', () => {
    const container = stage();
    render(html.video().prop('volume', 0.5).muted(), container);
    expect(container.querySelector('video')).to.include({ volume: 0.5, muted: true });
    render(html.video(), container);
    expect(container.querySelector('video')).to.include({ volume: 1, muted: false });
  });

  it('take empty text as true for `selected` and `muted`, as markup does', () => {
    const container = stage();
    const options = [html.option().add('a'), html.option().attr('selected', '').add('b')];
    render([html.select().add(options), html.video().attr('muted', '')], container);
    expect(container.querySelector('select').value).to.equal('b');
    expect(container.querySelector('video').muted).to.equal(true);
  });

  it('link a drawing by `xlink:href`', () => {
    const container = stage();
    const shape = svg.defs().add(svg.rect().id('square').width(7).height(7));
    render(svg.svg().add(shape, svg.use().attr('xlink:href', '#square')), container);
    expect(container.querySelector('use').getBBox().width).to.equal(7);
  });
});

describe('events', () => {
  it('send what the newest handlers return, in the order written', async () => {
    const container = stage();
    const messages = [];
    const view = (first) =>
      html
        .button()
        .on('click', () => first)
        .on('click', () => {})
        .on('click', (event) => event.currentTarget.localName)
        .add('Go');
    render(view('old'), container);
    render(view(0), container, { onMessage: (message) => messages.push(message) });
    await click(byRole('button', 'Go'));
    expect(messages).to.eql([0, 'button']);
  });

  it('stop when their handler goes', async () => {
    const container = stage();
    let clicks = 0;
    render(
      html
        .button()
        .on('click', () => void clicks++)
        .add('Go'),
      container,
    );
    await click(byRole('button'));
    render(html.button().add('Go'), container);
    await click(byRole('button'));
    expect(clicks).to.equal(1);
  });

  it('pass through map(), from children of every kind, but not from handlers added after it', async () => {
    const messages = [];
    const button = (name) =>
      html
        .button()
        .on('click', () => name)
        .add(name);
    const view = html
      .div()
      .add(
        button('a'),
        [button('b')],
        { view: () => button('c') },
        html
          .input()
          .aria('label', 'd')
          .onInput((text) => text),
      )
      .map((message) => `${message}1`)
      .add(button('e'))
      .map((message) => `${message}2`);
    render(view, stage(), { onMessage: (message) => messages.push(message) });
    for (const name of 'abce') await click(byRole('button', name));
    await click(byRole('textbox', 'd'));
    await type('d');
    expect(messages).to.eql(['a12', 'b12', 'c12', 'e2', 'd12']);
  });
});

describe('refs and callbacks', () => {
  it('follow the life of the element', () => {
    const container = stage();
    const box = ref();
    const log = [];
    const onRef = (node) => log.push(`ref ${node?.localName}`);
    const view = (tag) =>
      html[tag]()
        .ref(box)
        .ref(onRef)
        .onMount(
          (node) => (
            log.push(`mount ${node.isConnected}`),
            () => log.push(`unmount ${node.isConnected}`)
          ),
        )
        .onRender((node) => log.push(`render ${node.localName}`));
    render(view('b'), container);
    render(view('b'), container);
    expect(log.splice(0)).to.eql(['ref b', 'mount true', 'render b', 'render b']);
    render(view('i'), container);
    expect(log).to.eql(['unmount true', 'ref undefined', 'ref i', 'mount true', 'render i']);
    expect(box.current).to.equal(container.querySelector('i'));
    render(null, container);
    expect(box.current).to.equal(undefined);
  });
});
