import {
  axeViolations,
  byRole,
  captureWarnings,
  click,
  expect,
  pageCss,
  show,
} from '@tansy/tools/testing';
import { css, html, px } from 'tansy-ui/html';
import { Button } from '../button/index.js';
import { token } from '../../tokens/token.js';
import { Column, Flexbox, Row } from './flexbox.js';

const sized = (width, height) => css().width(px(width)).height(px(height));
const tile = html.div().style(sized(40, 20));
const item = Flexbox.item(tile);
const flex = Flexbox.build();
const two = flex.add(tile, tile);
const shown = (builder) => show(() => builder).container.firstElementChild;

/** Each child's place as `x,y width×height`, in a box of 200 by 100. */
function layout(builder, dir = 'ltr') {
  const root = shown(builder.styles({ root: sized(200, 100) }));
  root.dir = dir;
  const origin = root.getBoundingClientRect();
  return [...root.children].map((child) => {
    const { x, y, width, height } = child.getBoundingClientRect();
    return `${x - origin.x},${y - origin.y} ${width}×${height}`;
  });
}

describe('Flexbox', () => {
  const wide = html.div().style(sized(150, 20));
  for (const [name, builder, places, dir] of [
    ['a row by default', two, '0,0 40,0'],
    ['a Row', Row.build().add(tile, tile), '0,0 40,0'],
    ['a Column', Column.build().add(tile, tile), '0,0 0,20'],
    ['a row from right to left', two.gap(2), '160,0 112,0', 'rtl'],
    ['a column from right to left', two.direction('column').align('end'), '0,0 0,20', 'rtl'],
    ['a reversed row', two.direction('row-reverse'), '160,0 120,0'],
    ['a reversed column', two.direction('column-reverse'), '0,80 0,60'],
    ['steps of the scale', two.gap(2).padding(4), '16,16 64,16'],
    ['lengths', two.gap(px(3)).padding(px(5)), '5,5 48,5'],
    ['no space', two.gap(0).padding(0), '0,0 40,0'],
    ['align', two.align('end'), '0,80 40,80'],
    ['justify', two.justify('space-between'), '0,0 160,0'],
    ['center', two.center(), '60,40 100,40'],
    ['align over center', two.center().align('start'), '60,0 100,0'],
    ['justify over center', two.center().justify('end'), '120,40 160,40'],
    ['wrap', flex.wrap().add(wide, wide), '0,0 0,50'],
    ['wrap and center', flex.wrap().center().add(wide, wide), '25,30 25,50'],
    ['a centred overflow within reach', flex.center().add(tile.style(sized(40, 300))), '80,0'],
  ]) {
    it(`lays out ${name}`, () => {
      const corners = layout(builder, dir).map((place) => place.split(' ')[0]);
      expect(corners.join(' ')).to.equal(places);
    });
  }

  const long = item.basis(px(150));
  for (const [name, items, places] of [
    ['grow', [item.grow(1), item.grow(2)], ['0,0 80×100', '80,0 120×100']],
    ['shrink', [long.shrink(0), long], ['0,0 150×100', '150,0 50×100']],
    ['basis', [item.basis(0).grow(1), long], ['0,0 50×100', '50,0 150×100']],
    ['order', [item, item.order(-1)], ['40,0 40×100', '0,0 40×100']],
    ['align', [item.align('center'), item.align('end')], ['0,40 40×20', '40,80 40×20']],
  ]) {
    it(`takes ${name} per item`, () => {
      expect(layout(flex.add(items))).to.eql(places);
    });
  }

  it('is as wide as its children when inline', () => {
    expect(shown(two.inline()).offsetWidth).to.equal(80);
  });

  it('warns of a space that is not on the scale', () => {
    const warnings = captureWarnings();
    expect(layout(two.gap(10))[1]).to.equal('40,0 40×20');
    expect(warnings.join()).to.include('px(10)');
  });

  it('gives messages from its content to their writer, and keeps the focus', async () => {
    let before = false;
    const save = Button.build()
      .label('Save')
      .on('click', () => ((before = true), 'save'));
    const { container, messages } = show(() =>
      Column.build().add(Row.build().add(before && 'Saved: ', Flexbox.item(save))),
    );
    await click(byRole('button', 'Save'));
    expect([messages, container.textContent]).to.eql([['save'], 'Saved: Save']);
    expect(document.activeElement === byRole('button', 'Save')).to.equal(true);
  });

  describe('when full', () => {
    const full = two.center().full();
    const page = document.documentElement;

    for (const parent of ['height: 150px', 'display: flex; min-height: 150px']) {
      it(`fills a parent with ${parent}`, () => {
        pageCss(`main { width: 300px; ${parent} }`);
        shown(html.p().add('More'));
        expect(shown(full.padding(4))).to.include({ offsetWidth: 300, offsetHeight: 150 });
      });
    }

    it('fills the viewport when it is the whole page, with no scrollbar', () => {
      pageCss('body { margin: 8px }');
      expect(shown(full).offsetHeight).to.equal(innerHeight - 16);
      expect(page.scrollHeight).to.equal(innerHeight);
    });

    it('grows with content that is taller than the viewport', () => {
      expect(shown(full.add(tile.style(sized(40, 3000)))).offsetHeight).to.equal(3000);
    });

    it('takes what is left of a full Column', () => {
      const column = shown(Column.build().full().add(tile, full));
      expect(column.lastElementChild.offsetHeight).to.equal(column.offsetHeight - 20);
      expect(page.scrollHeight).to.equal(innerHeight);
    });

    it('leaves the viewport alone beside other content', () => {
      expect(shown([full, html.p().add('More')]).offsetHeight).to.equal(20);
    });

    it('can be turned on and off', () => {
      let on = false;
      const { container, rerender } = show(() => two.full(on));
      const heights = [true, false].map((next) => {
        on = next;
        rerender();
        return container.offsetHeight;
      });
      expect(heights).to.eql([innerHeight - 16, 20]);
    });
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      pageCss(`main { color-scheme: ${scheme}; background: ${token.color.canvas} }`);
      pageCss(`main { color: ${token.color.text} }`);
      const { container } = show(() => Row.build().add('Text', Flexbox.item('Item').order(-1)));
      expect(await axeViolations(container)).to.eql([]);
    });
  }
});
