import { afterTest, captureWarnings, expect, pageCss, show } from '@tansy/tools/testing';
import {
  configureStyles,
  css,
  globalStyles,
  html,
  keyframes,
  presets,
  px,
  quoted,
} from 'tansy-ui/html';

const first = (view) => show(() => view).container.firstElementChild;
const styled = (style) => getComputedStyle(first(html.p().style(style)));
const ruleCount = () => document.adoptedStyleSheets[0].cssRules.length;

describe('short forms', () => {
  it('set an axis, and follow the direction of the text', () => {
    const style = css().paddingX(px(1), px(2)).paddingY(px(3)).marginX(px(4)).marginY(px(5));
    const { padding, margin } = getComputedStyle(first(html.p().dir('rtl').style(style)));
    expect([padding, margin]).to.eql(['3px 1px 3px 2px', '5px 4px']);
  });

  it('set both sizes', () => {
    const style = styled(css().size(px(30)).minSize(px(1), px(2)).maxSize(px(40)));
    const names = ['width', 'height', 'minWidth', 'minHeight', 'maxWidth', 'maxHeight'];
    expect(names.map((name) => parseInt(style[name]))).to.eql([30, 30, 1, 2, 40, 40]);
  });
});

describe('selectors', () => {
  const mark = css().order(1);
  const cases = [
    ['child', css().child('i, b', mark), 'inside'],
    ['next', css().next('*', mark), 'second'],
    ['later', css().later('p', mark), 'second third'],
    ['has', css().has('b', mark).has('u', css().order(2)), 'self'],
    ['not', css().not('.off', mark), 'self'],
    ['nthChild', css().nthChild(1, mark).nthChild('even', css().order(2)), 'self'],
  ];
  for (const [name, style, expected] of cases) {
    it(`${name} reaches ${expected}`, () => {
      const inside = html.i().id('inside').add(html.b().id('deep'));
      const siblings = ['second', 'third'].map((id) => html.p().id(id));
      const root = first(html.div().add(html.p().id('self').style(style).add(inside), siblings));
      const marked = [...root.querySelectorAll('*')].filter(
        (n) => getComputedStyle(n).order === '1',
      );
      expect(marked.map(({ id }) => id).join(' ')).to.equal(expected);
    });
  }
});

describe('keyframes', () => {
  const fade = (to) => keyframes({ from: css().opacity(0), '50%, to': css().opacity(to) });

  it('run under a name of their own, also from a nested style', () => {
    const style = css().firstChild(css().animation(fade(0.5), '100s'));
    const [animation] = first(html.p().style(style)).getAnimations();
    expect(animation.animationName).to.equal(fade(0.5).name).and.not.equal(fade(1).name);
    expect(animation.effect.getKeyframes().map(({ opacity }) => opacity)).to.eql([
      '0',
      '0.5',
      '0.5',
    ]);
  });

  it('warn when they are put in text, and run side by side as arguments', () => {
    const warnings = captureWarnings();
    const both = css().animation(fade(0.1), '100s,', fade(0.2), '100s');
    expect(first(html.p().style(both)).getAnimations()).to.have.length(2);
    expect(warnings).to.eql([]);
    css().animation(`${fade(0.3).name} 1s`);
    expect(warnings.join()).to.contain('has keyframes as text');
  });

  it('refuse what is no step', () => {
    expect(() => keyframes({ 'to{}*': css() })).to.throw('is no step');
    expect(() => keyframes({ to: css().order([1, 2]) })).to.throw('per breakpoint');
  });

  it('leave a bounded number of rules after 10,000 changes', () => {
    let step = 0;
    const view = () =>
      html.p().style(
        css()
          .inlineSize([px(step), 0])
          .animationName(fade(step)),
      );
    const { rerender } = show(view);
    const before = ruleCount();
    while (step++ < 10_000) rerender();
    expect(ruleCount()).to.be.below(before + 250);
  });
});

describe('a value with a control character', () => {
  it('is left out, unless it is quoted', () => {
    captureWarnings();
    const hostile = '\x02}*{order:9}\x02';
    const style = styled(css().fontFamily(`"${hostile}"`).variable('--text', quoted(hostile)));
    expect(style.order).to.equal('0');
    expect(style.getPropertyValue('--text')).to.contain('*{order:9}');
  });
});

describe('globalStyles', () => {
  it('style the page until they are removed', () => {
    const style = styled(css());
    const remove = globalStyles({ 'main > p, h1': css().order([3, 3]) });
    expect(style.order).to.equal('3');
    remove();
    expect(style.order).to.equal('0');
    expect(() => globalStyles({ 'p{}*': css() })).to.throw('is no selector');
  });
});

describe('a layer', () => {
  it("puts every rule between the page's own layers", () => {
    pageCss(`@layer reset, kit, utilities;
      @layer reset { main p:not(#x) { order: 1; z-index: 1 } }
      @layer utilities { p { z-index: 3 } }`);
    const style = styled(css().order(2).zIndex(2));
    afterTest(() => configureStyles({ layer: null }));
    configureStyles({ layer: 'kit' });
    expect([style.order, style.zIndex]).to.eql(['2', '3']);
    expect(() => configureStyles({ layer: 'a{}' })).to.throw('no layer name');
  });
});

describe('presets', () => {
  const dot = html.div().style(css().size(px(10)));
  /** Where the children of a box of 100 by 100 pixels are, and how large. */
  function layOut(style, ...children) {
    const box = first(
      html
        .div()
        .style(style, css().size(px(100)))
        .add(children),
    );
    const { x, y } = box.getBoundingClientRect();
    return [...box.children]
      .map((child) => child.getBoundingClientRect())
      .map((rect) => [rect.x - x, rect.y - y, rect.width, rect.height].map(Math.round));
  }

  const starts = { start: 0, center: 40, end: 80, between: 0, around: 20, evenly: 27 };
  for (const [name, start] of Object.entries(starts)) {
    it(`spread a row and a column: ${name}`, () => {
      const [row, column] = [presets.row, presets.column].map((line) =>
        layOut(line(name), dot, dot),
      );
      expect([row[0][0], column[0][1], row[1][0]]).to.eql([start, start, column[1][1]]);
      if (name === 'between') expect(row[1][0]).to.equal(90);
    });
  }

  it('centre, expand and cover the screen', () => {
    const filler = html.div().style(presets.expand());
    expect(layOut(presets.center(), dot)).to.eql([[45, 45, 10, 10]]);
    expect(layOut(css(), filler)).to.eql([[0, 0, 100, 100]]);
    expect(layOut(presets.column(), dot.style(css().flex('none')), filler)[1]).to.eql([
      0, 10, 100, 90,
    ]);
    expect(first(html.div().style(presets.fullScreen())).offsetHeight).to.equal(innerHeight);
  });

  it('cut text short, hide it and set its face', () => {
    const text = html
      .p()
      .style(css().margin(0).lineHeight(px(10)))
      .add('many words '.repeat(20));
    const styles = [presets.truncate(), presets.truncate(2), presets.visuallyHidden()];
    const heights = layOut(css(), ...styles.map((each) => text.style(each))).map((rect) => rect[3]);
    expect(heights).to.eql([10, 20, 1]);
    const faces = [presets.sans, presets.serif, presets.mono].map(
      (face) => styled(face()).fontFamily,
    );
    expect(faces.map((face) => face.split(', ').at(-1))).to.eql([
      'sans-serif',
      'serif',
      'monospace',
    ]);
  });
});
