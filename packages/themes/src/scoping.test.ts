import {
  afterTest,
  byRole,
  emulateMedia,
  expect,
  pageCss,
  show,
  stage,
  until,
} from '@tansy/tools/testing';
import { component, define } from 'tansy-ui/core';
import { Button, Dialog, Row, token } from 'tansy-ui/elements';
import { css, html, keyframes, px, render } from 'tansy-ui/html';
import { applyTheme, defineTheme, savedScheme, schemeScript, themed, toCss } from 'tansy-ui/themes';

const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
const button = (name) => Button.build().label(name);
const styleOf = (name, root) => getComputedStyle(byRole('button', name, root));
const padded = (size, more) =>
  defineTheme({
    name: 'padded',
    tokens: { color: { accent: ['red', 'blue'] } },
    parts: { button: { root: css().paddingTop(px(size)).transition('none') } },
    ...more,
  });
const [one, two] = [padded(1), padded(2)];
const look = (name, root) =>
  `${styleOf(name, root).paddingTop} ${styleOf(name, root).backgroundColor}`;

describe('themed', () => {
  it('keeps its theme in a custom element that leaves the page and comes back', async () => {
    let mounted = false;
    const mount = () => ((mounted = true), () => (mounted = false));
    const Inner = component(
      () => () => themed(two, button('A'), { scheme: 'light' }).onMount(mount),
    );
    const Outer = component(() => () => Inner.build());
    define('themed-box', Object.assign(Outer, { props: {}, events: [] }));
    const box = stage().appendChild(document.createElement('themed-box'));
    await until(() => mounted);
    box.remove();
    await until(() => !mounted);
    stage().append(box);
    await until(() => mounted);
    expect(look('A', box.shadowRoot ?? box)).to.equal(`2px ${RED}`);
  });

  it('nests to any depth, and hands its scheme down', () => {
    const inner = themed(two, [button('B'), themed(one, button('C'), { scheme: 'light' })]);
    show(() => themed(one, [button('A'), inner], { scheme: 'dark' }));
    expect(['A', 'B', 'C'].map((name) => look(name))).to.eql([
      `1px ${BLUE}`,
      `2px ${BLUE}`,
      `1px ${RED}`,
    ]);
  });

  it('changes theme and keeps its content, and shares and then frees its rules', () => {
    let theme = one;
    const rules = () =>
      [...document.adoptedStyleSheets[0].cssRules].filter((r) =>
        r.cssText.includes('--tansy-theme'),
      );
    const app = show(() => [themed(theme, button('A')), themed(theme, 'text')]);
    const node = byRole('button');
    theme = two;
    app.rerender();
    expect([byRole('button'), look('A'), rules().length]).to.eql([node, `2px ${RED}`, 1]);
    app.dispose();
    expect(rules()).to.eql([]);
  });

  it('reaches a dialog in the top layer, and widgets inside a shadow root', () => {
    const { container } = show(() =>
      themed(two, [html.p(), Dialog.build().heading('H').open().add(button('A'))], {
        scheme: 'dark',
      }),
    );
    expect(look('A')).to.equal(`2px ${BLUE}`);
    const shadow = container.querySelector('p').attachShadow({ mode: 'open' });
    render(button('B'), shadow);
    afterTest(() => render(null, shadow));
    expect(look('B', shadow)).to.equal(`2px ${BLUE}`);
  });
});

describe('a theme', () => {
  it('restyles a part by variant and state', () => {
    const root = css().state('[data-variant=soft]', css().order(1).disabled(css().order(2)));
    const theme = defineTheme({ name: 'states', parts: { button: { root } } });
    const soft = (name) => button(name).variant('soft');
    show(() => themed(theme, [button('A'), soft('B'), soft('C').disabled()]));
    expect(['A', 'B', 'C'].map((name) => styleOf(name).order)).to.eql(['0', '1', '2']);
  });

  it('has tokens of its own, which another may change', () => {
    const base = defineTheme({
      name: 'base',
      custom: { chart: { 'grid line': ['red', 'blue'], gap: '3px' } },
    });
    const next = defineTheme({ name: 'next', extends: base, custom: { chart: { gap: '4px' } } });
    const { 'grid line': line, gap } = base.token.chart;
    const swatch = (name) =>
      html.button().style(css().backgroundColor(line).paddingTop(gap)).add(name);
    show(() => [swatch('A'), themed(next, swatch('B'), { scheme: 'dark' })]);
    expect([look('A'), look('B')]).to.eql([`3px ${RED}`, `4px ${BLUE}`]);
    const custom = (tree) => () => defineTheme({ name: 'bad', custom: tree });
    expect(custom({ a: { b: 'red;top:0' } })).to.throw('custom.a.b is "red;top:0"');
    expect(custom({ aB: '1', a: { b: '2' } })).to.throw('would both be --tansy-custom-a-b');
  });

  it('stills its motion for a user who asks for less', async () => {
    const root = css().transitionDuration(token.motion.normal);
    show(() => themed(defineTheme({ name: 'moving', parts: { button: { root } } }), button('A')));
    expect(styleOf('A').transitionDuration).to.equal('0.18s');
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    await emulateMedia({ reducedMotion: 'reduce' });
    expect(styleOf('A').transitionDuration).to.equal('0s');
  });

  it('gives way to forced colours', async () => {
    show(() => themed(one, button('A')));
    afterTest(() => emulateMedia({ forcedColors: 'none' }));
    await emulateMedia({ forcedColors: 'active' });
    const { backgroundColor, borderTopColor } = styleOf('A');
    expect(backgroundColor).not.to.equal(RED);
    expect(borderTopColor).not.to.be.oneOf([backgroundColor, 'rgba(0, 0, 0, 0)']);
  });

  it('drops the base styles in its own subtree, but not what a widget needs to work', () => {
    const inside = [Row.build().id('row').add(button('B')), themed(one, button('C'))];
    show(() => [
      button('A'),
      html.button().add('Native'),
      themed(padded(7, { unstyled: true }), inside),
    ]);
    const native = styleOf('Native').borderRadius;
    const isNative = ['A', 'B', 'C'].map((name) => styleOf(name).borderRadius === native);
    expect([isNative, styleOf('B').paddingTop]).to.eql([[false, true, false], '7px']);
    expect(getComputedStyle(document.getElementById('row')).display).to.equal('flex');
  });
});

describe('toCss', () => {
  it('themes a shadow root from within, by :host', () => {
    const root = stage().attachShadow({ mode: 'open' });
    root
      .appendChild(document.createElement('style'))
      .append(toCss(two, { selector: ':host', scheme: 'dark' }));
    render(button('A'), root);
    expect(look('A', root)).to.equal(`2px ${BLUE}`);
  });

  it('refuses a layer name that would void the whole stylesheet', () => {
    expect(() => toCss(one, { layer: 'a..b' })).to.throw('no layer name');
  });

  it('gives a stylesheet with the effect of applyTheme', () => {
    const spin = keyframes({ to: css().rotate('1turn') });
    const label = css().animation(spin, '100s').order([1, 2]).after(css().content('"</style>"'));
    const theme = defineTheme({ name: 'static', extends: two, parts: { button: { label } } });
    const text = toCss(theme, { selector: '.static', scheme: 'dark' });
    pageCss(text);
    show(() => [
      html.div().class('static').add(button('A')),
      themed(theme, button('B'), { scheme: 'dark' }),
    ]);
    const [a, b] = [/^A/, /^B/].map((name) => byRole('button', name));
    const drawn = a.querySelector('[data-part=label]');
    expect(look(/^A/)).to.equal(look(/^B/)).and.equal(`2px ${BLUE}`);
    expect([getComputedStyle(drawn).order, drawn.getAnimations().length]).to.eql(['2', 1]);
    const canvas = (node) => getComputedStyle(node.parentNode).backgroundColor;
    expect(canvas(a)).to.equal(canvas(b));
    expect(text).not.to.contain('</style');
  });

  it('refuses a selector that could select nothing', () => {
    const bad = ['a{}*', '@x', '.a,', 'a >', '#1', '.a:', '..a', 'a(b)', '.a::before', '"a"', ' '];
    for (const selector of bad) {
      expect(() => toCss(one, { selector }), selector).to.throw('is no selector');
    }
    const good = ['*', ':host(.a)', 'a.b > #c,\n.é ~ d', '[x="a, ]"]', 'p:not(.a, :is(b)):hover'];
    for (const selector of good) {
      expect(CSS.supports(`selector(:not(${selector}))`), selector).to.equal(true);
      expect(toCss(one, { selector })).to.contain(selector);
    }
  });
});

describe('the saved scheme', () => {
  it('is applied by the script at once, and then follows the atom', () => {
    localStorage.setItem('tansy-scheme', '{"tansy":1,"version":1,"value":"dark"}');
    afterTest(() => localStorage.clear());
    stage().append(Object.assign(document.createElement('script'), { text: schemeScript }));
    expect(getComputedStyle(document.documentElement).colorScheme).to.equal('dark');
    afterTest(applyTheme(one));
    show(() => button('A'));
    expect([savedScheme().get(), look('A')]).to.eql(['dark', `1px ${BLUE}`]);
    savedScheme().set('light');
    expect([look('A'), JSON.parse(localStorage['tansy-scheme']).value]).to.eql([
      `1px ${RED}`,
      'light',
    ]);
    expect(() => savedScheme().set('night')).to.throw('is no scheme');
  });
});
