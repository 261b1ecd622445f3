import { allByRole, expect, run, setViewport, show, until } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { Grid } from 'tansy-ui/elements';
import { css, html, px } from 'tansy-ui/html';

const cell = (name) =>
  html
    .button()
    .style(css().display('block').size('100%', px(20)))
    .add(name);

/** Where each button that shows is, in a box 400 px wide, at one width of the viewport. */
async function boxesAt(width) {
  await setViewport({ width, height: 600 });
  await until(() => innerWidth === width);
  const origin = document.getElementById('box').getBoundingClientRect();
  return allByRole('button').map((node) => {
    const rect = node.getBoundingClientRect();
    return `${node.textContent} ${rect.x - origin.x},${rect.y - origin.y} ${rect.width}`;
  });
}

const inBox = (grid, dir) =>
  show(() =>
    html
      .div()
      .id('box')
      .dir(dir)
      .style(css().inlineSize(px(400)))
      .add(grid),
  );

describe('Grid', () => {
  after(() => setViewport({ width: 800, height: 600 }));
  const page = Grid.build()
    .areas(['head / main', null, 'head head / nav main'])
    .columns([1, null, '100px 1fr'])
    .add(
      ['head', 'nav', 'main'].map((name) =>
        Grid.item(cell(name))
          .area(name)
          .styles({ root: css().display('grid') }),
      ),
    );

  it('has a layout of named areas per breakpoint, and hides what one leaves out', async () => {
    inBox(page);
    expect(await boxesAt(959)).to.eql(['head 0,0 400', 'main 0,20 400']);
    expect(await boxesAt(960)).to.eql(['head 0,0 400', 'nav 0,20 100', 'main 100,20 300']);
  });

  it('runs from right to left', async () => {
    inBox(page, 'rtl');
    expect(await boxesAt(960)).to.include('nav 300,20 100');
  });

  it('has columns, spans and gaps per breakpoint', async () => {
    const grid = Grid.build().columns([1, 2]).gap([0, 4]);
    inBox(grid.add(Grid.item(cell('a')).span([1, 2]), cell('b'), cell('c')));
    expect(await boxesAt(599)).to.eql(['a 0,0 400', 'b 0,20 400', 'c 0,40 400']);
    expect(await boxesAt(600)).to.eql(['a 0,0 400', 'b 0,36 192', 'c 208,36 192']);
  });

  it('fits as many columns as it can', async () => {
    inBox(Grid.build().minColumnWidth('150px').add(['a', 'b', 'c'].map(cell)));
    expect(await boxesAt(800)).to.eql(['a 0,0 200', 'b 200,0 200', 'c 0,20 200']);
  });

  const faults = {
    'a b / c': 'differ in length',
    'a b / b a': '"a" is no rectangle',
    'a"}': 'cannot be a name',
  };
  for (const [areas, cause] of Object.entries(faults)) {
    it(`explains the areas ${areas}`, () => {
      const errors = [];
      class App extends Element {
        view = () => Grid.build().areas(areas);
      }
      run(App, { onError: (error) => errors.push(error.message) });
      expect(errors.join()).to.contain(cause);
    });
  }
});
