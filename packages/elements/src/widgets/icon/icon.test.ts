import {
  allByRole,
  axeViolations,
  byRole,
  captureWarnings,
  expect,
  pageCss,
  show,
} from '@tansy/tools/testing';
import { Circle, createElement, icons, Plus } from 'lucide';
import { svg, unsafeHtml } from 'tansy-ui/html';
import { token } from '../../tokens/token.js';
import { Icon } from './icon.js';

const MARKUP =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90" viewBox="0 0 2 2"><circle r="2"/></svg>';
const PICTURE = `data:image/svg+xml,${encodeURIComponent(MARKUP)}`;
const SOURCES = [
  ['a Lucide icon', Plus, 'svg'],
  ['an SVG builder', svg.svg().viewBox('0 0 2 2').add(svg.circle().r(2)), 'svg'],
  ['trusted markup', unsafeHtml(MARKUP), 'svg'],
  ['a URL as text', PICTURE, 'img'],
  ['a URL object', new URL(PICTURE), 'img'],
];

const icon = Icon.build().icon(Plus);
const shown = (builder) => show(() => builder).container.firstElementChild;

describe('Icon', () => {
  for (const [name, source, tag] of SOURCES) {
    it(`draws ${name} as large as the text`, async () => {
      pageCss('main { font-size: 20px }');
      const drawing = shown(icon.icon(source)).querySelector(tag);
      await drawing.decode?.();
      expect(drawing.getBoundingClientRect()).to.include({ width: 20, height: 20 });
    });
  }

  it('draws Lucide shapes in the colour of the text, and follows a change', () => {
    pageCss('main { color: rgb(1, 2, 3) }');
    let source = Plus;
    const { container, rerender } = show(() => icon.icon(source));
    const shapes = () => [...container.querySelectorAll('svg > *')];
    expect(shapes().map((path) => path.getAttribute('d'))).to.eql(Plus.map(([, { d }]) => d));
    expect(getComputedStyle(shapes()[0])).to.include({ stroke: 'rgb(1, 2, 3)', fill: 'none' });
    source = Circle;
    rerender();
    expect(shapes().map((shape) => shape.getBBox().width)).to.eql([20]);
  });

  it('draws every Lucide icon with the shapes that Lucide itself draws', () => {
    const all = [...new Set(Object.values(icons))];
    const { container } = show(() => all.map((source) => icon.icon(source)));
    const shapesOf = (drawing) => [...drawing.children].map((shape) => shape.outerHTML).join('');
    const drawn = [...container.querySelectorAll('svg')].map(shapesOf);
    expect(drawn).to.have.length.above(1000);
    expect(drawn).to.eql(all.map((source) => shapesOf(createElement(source))));
  });

  it('is decoration until it has a label', () => {
    let label = '';
    const { container, rerender } = show(() => icon.icon(PICTURE).label(label));
    expect(allByRole('img')).to.have.length(0);
    expect(container.firstElementChild.ariaHidden).to.equal('true');
    label = 'Add';
    rerender();
    expect(byRole('img', 'Add').ariaHidden).to.equal(null);
  });

  it('has three fixed sizes', () => {
    const widths = ['small', 'medium', 'large'].map((size) => shown(icon.size(size)).offsetWidth);
    expect(widths).to.eql([16, 22, 28]);
  });

  it('takes a tone', () => {
    const path = shown(icon.tone('danger')).querySelector('path');
    expect(getComputedStyle(path).stroke).to.equal('rgb(177, 33, 45)');
  });

  it('tints a picture when asked, or when it has a tone', () => {
    pageCss('main { color: rgb(1, 2, 3) }');
    const picture = icon.icon(PICTURE);
    const tinted = getComputedStyle(shown(picture.tinted()));
    expect(tinted).to.include({ maskImage: `url("${PICTURE}")`, backgroundColor: 'rgb(1, 2, 3)' });
    expect(getComputedStyle(document.querySelector('img')).visibility).to.equal('hidden');
    const toned = getComputedStyle(shown(picture.tone('danger')));
    expect(toned.backgroundColor).to.equal('rgb(177, 33, 45)');
    const plain = shown(picture.tone('danger').tinted(false));
    expect(getComputedStyle(plain).maskImage).to.equal('none');
  });

  for (const tinted of [false, true]) {
    for (const [name, source] of [
      ['markup given as text', `<!-- ${tinted} -->${MARKUP}`],
      ['a script URL', `javascript:void ${tinted}`],
    ]) {
      it(`draws nothing for ${name}${tinted ? ', tinted' : ''}`, () => {
        const warnings = captureWarnings();
        const root = shown(icon.icon(source).tinted(tinted));
        expect(root.querySelectorAll('svg, [src]')).to.have.length(0);
        expect(getComputedStyle(root)).to.include({
          maskImage: 'none',
          backgroundColor: 'rgba(0, 0, 0, 0)',
        });
        expect(warnings).to.have.length(1);
      });
    }
  }

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      pageCss(`main { color-scheme: ${scheme}; background: ${token.color.canvas} }`);
      const { container } = show(() =>
        SOURCES.map(([name, source]) => [icon.icon(source), icon.icon(source).label(name)]),
      );
      expect(await axeViolations(container)).to.eql([]);
    });
  }
});
