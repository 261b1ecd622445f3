import {
  afterTest,
  byRole,
  captureWarnings,
  emulateMedia,
  expect,
  pageCss,
  show,
} from '@tansy/tools/testing';
import { Button, token } from 'tansy-ui/elements';
import { css, html, px } from 'tansy-ui/html';
import { applyTheme, defaultTheme, defineTheme } from 'tansy-ui/themes';

const apply = (theme, options) => {
  const remove = applyTheme(theme, options);
  afterTest(remove);
  return remove;
};
const swatch = (name) => html.button().style(css().color(token.color.accent)).add(name);
const styleOf = (name) => getComputedStyle(byRole('button', name));
const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
const pair = defineTheme({ name: 'pair', tokens: { color: { accent: ['red', 'blue'] } } });
const padded = (size) =>
  defineTheme({ name: 'padded', parts: { button: { root: css().paddingTop(px(size)) } } });

describe('applyTheme', () => {
  it('changes tokens without rendering, and can be taken off', () => {
    let renders = 0;
    show(() => (renders++, swatch('A')));
    const before = styleOf('A').color;
    const remove = apply(pair);
    expect(styleOf('A').color).to.equal(RED);
    remove();
    expect(styleOf('A').color).to.equal(before);
    expect(renders).to.equal(1);
  });

  it('gives with the default theme the look of no theme', () => {
    show(() => swatch('A'));
    const before = styleOf('A').color;
    apply(defaultTheme, { scheme: 'light' });
    expect(styleOf('A').color).to.equal(before);
  });

  it("follows the system's scheme unless one is chosen", async () => {
    show(() => swatch('A'));
    apply(pair);
    afterTest(() => emulateMedia({ colorScheme: 'light' }));
    await emulateMedia({ colorScheme: 'dark' });
    expect(styleOf('A').color).to.equal(BLUE);
    apply(pair, { scheme: 'light' });
    expect(styleOf('A').color).to.equal(RED);
  });

  it('replaces the last theme, whose remover then does nothing', () => {
    show(() => Button.build().label('A'));
    const removeFirst = apply(padded(21));
    apply(padded(22));
    removeFirst();
    expect(styleOf('A').paddingTop).to.equal('22px');
  });

  it('keeps each nested theme to its own subtree', () => {
    const box = (name, inside) =>
      html
        .div()
        .id(name)
        .add(Button.build().label(name), swatch(`${name}!`), inside);
    show(() => box('outer', box('middle', box('inner'))));
    const outer = padded(21);
    apply(outer, { root: document.getElementById('outer') });
    apply(pair, { root: document.getElementById('middle'), scheme: 'dark' });
    apply(outer, { root: document.getElementById('inner') });
    const has = (name) => [styleOf(name).paddingTop === '21px', styleOf(`${name}!`).color === BLUE];
    expect(['outer', 'middle', 'inner'].map(has)).to.eql([
      [true, false],
      [false, true],
      [true, false],
    ]);
  });

  it("beats a widget's own style, and loses to an instance's and to a class of the page", () => {
    pageCss('.mine { padding-top: 24px }');
    show(() => [
      Button.build().label('themed'),
      Button.build()
        .label('instance')
        .styles({ root: css().paddingTop(px(23)) }),
      Button.build()
        .label('page')
        .styles({ root: css().paddingTop(px(23)) })
        .class('mine'),
    ]);
    apply(padded(21));
    expect(['themed', 'instance', 'page'].map((name) => styleOf(name).paddingTop)).to.eql([
      '21px',
      '23px',
      '24px',
    ]);
  });

  it('says what is wrong with its arguments, and keeps the theme it had', () => {
    show(() => swatch('A'));
    apply(pair);
    expect(() => applyTheme({ name: 'x' })).to.throw(/is no theme.*defineTheme/);
    expect(() => applyTheme(pair, { root: null })).to.throw(/the root is null/);
    expect(() => applyTheme(pair, { scheme: 'night' })).to.throw(/"night" is no scheme/);
    expect(styleOf('A').color).to.equal(RED);
  });
});

describe('defineTheme', () => {
  it('warns of a misspelt option, but not of a theme spread into the options', () => {
    const warnings = captureWarnings();
    defineTheme({ ...defaultTheme, name: 'copy' });
    expect(warnings).to.eql([]);
    defineTheme({ name: 'slip', brnad: '#0b7' });
    expect(warnings.join()).to.match(/"brnad" is no option.*brand/);
  });

  it('takes what it leaves out from the theme that it extends', () => {
    const base = defineTheme({ name: 'base', extends: pair, parts: padded(21).parts });
    const child = defineTheme({
      name: 'child',
      extends: base,
      tokens: { radius: { medium: '0' } },
      parts: { button: { root: css().paddingBottom(px(5)) } },
    });
    show(() => [Button.build().label('B'), swatch('A')]);
    apply(child);
    const { paddingTop, paddingBottom, borderRadius } = styleOf('B');
    expect([styleOf('A').color, paddingTop, paddingBottom, borderRadius]).to.eql([
      RED,
      '21px',
      '5px',
      '0px',
    ]);
    expect(base.tokens.radius.medium).to.equal(defaultTheme.tokens.radius.medium);
  });

  it('names the token that it cannot use', () => {
    const withTokens = (tokens) => () => defineTheme({ name: 'bad', tokens });
    expect(withTokens({ color: { acent: 'red' } })).to.throw(/tokens\.color\.acent is no token/);
    expect(withTokens({ space: { 1: 4 } })).to.throw(/tokens\.space\.1 is 4\. Give CSS text/);
    expect(withTokens({ color: { text: 'red;}*{color:red' } })).to.throw(/not one CSS value/);
    expect(withTokens({ color: { text: ['red', 'rgb(0'] } })).to.throw(/"rgb\(0"/);
    expect(() => defineTheme({})).to.throw(/the name is undefined/);
    expect(() => defineTheme({ name: 'bad', parts: { button: { root: 'color: red' } } })).to.throw(
      /no style/,
    );
  });
});
