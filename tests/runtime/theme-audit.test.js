import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tansy } from '../support/tokens.js';

const { auditTheme, builtInThemes, css, defineTheme } = tansy;

const themeOf = (options) => defineTheme({ name: 'a', ...options });
const nameOf = ({ foreground, background }) => `${foreground.token} on ${background.token}`;
const inLight = (options) =>
  auditTheme(themeOf(options)).filter(({ scheme }) => scheme === 'light');
const faults = (shared) => inLight({ shared }).map((check) => `${check.status} ${nameOf(check)}`);
const tone = (name) => `var(--tansy-tone-${name})`;

describe('the audit of optional tokens', () => {
  it('has their pairs only where a theme sets them', () => {
    const isOptional = (check) => /info|field|chart/i.test(nameOf(check));
    assert.deepEqual(auditTheme(themeOf({ brand: 'gold' }), { all: true }).filter(isOptional), []);
    const names = (color) => inLight({ tokens: { color } }).map(nameOf);
    assert.deepEqual(names({ info: '#9cf' }), ['onInfo on info']);
    assert.ok(names({ field: '#333' }).includes('text on field'));
    assert.ok(names({ chart2: '#eee' }).includes('chart2 on canvas'));
  });
});

describe('a waiver', () => {
  const tokens = { color: { accentHover: '#3b82f6' } };
  const waiver = { foreground: 'onAccent', background: 'accentHover', reason: 'The logo' };

  it('lets its pair pass, with the reason and the ratio, in the themes that extend it too', () => {
    const child = themeOf({ extends: themeOf({ tokens, waivers: [waiver] }) });
    assert.deepEqual(auditTheme(child), []);
    const waived = auditTheme(child, { all: true }).filter((check) => 'waiver' in check);
    assert.deepEqual(
      waived.map((check) => [check.scheme, check.ratio, check.waiver]),
      [
        ['light', 3.67, 'The logo'],
        ['dark', 3.67, 'The logo'],
      ],
    );
  });

  it('may be for one scheme', () => {
    const left = auditTheme(themeOf({ tokens, waivers: [{ ...waiver, scheme: 'light' }] }));
    assert.deepEqual(
      left.map(({ scheme }) => scheme),
      ['dark'],
    );
  });

  it('covers a shared part only if it names the part', () => {
    const shared = { popup: css().color('#777').backgroundColor('#888') };
    const pair = { foreground: 'text', background: 'raised', reason: 'Ours' };
    assert.equal(inLight({ shared, waivers: [pair] }).length, 1);
    const base = themeOf({ shared, waivers: [{ ...pair, part: 'popup' }] });
    assert.deepEqual(auditTheme(base), []);
    const popup = css()
      .color('var(--tansy-color-text)')
      .backgroundColor('var(--tansy-color-canvas)');
    assert.deepEqual(inLight({ extends: base, shared: { popup } }), []);
  });

  for (const { change, message } of [
    { change: { reason: ' ' }, message: /waivers\[0\] has no reason/ },
    { change: { scheme: 'night' }, message: /has the scheme "night"/ },
    { change: { background: 'canvas' }, message: /"onAccent" on "canvas", which is no pair/ },
    { change: { part: 'buton' }, message: /has the part "buton"/ },
    { change: { part: 'button' }, message: /which is no pair/ },
  ]) {
    it(`is refused with ${JSON.stringify(change)}`, () =>
      assert.throws(() => inLight({ waivers: [{ ...waiver, ...change }] }), message));
  }
});

describe('the audit of shared parts', () => {
  it('passes the built-in themes', () => {
    for (const theme of builtInThemes) assert.deepEqual(auditTheme(theme), [], theme.name);
  });

  it('names the part and the state, and offers a colour that passes', () => {
    const button = (ink) => css().backgroundColor('#fff').color('#000').hover(css().color(ink));
    const [check, ...rest] = inLight({ shared: { button: button('#777') } });
    const { part, state, color } = check.foreground;
    assert.deepEqual(
      [part, state, color, check.ratio, rest],
      ['button', '&:where(:hover)', '#777777', 4.47, []],
    );
    assert.deepEqual(faults({ button: button(check.fix.color) }), []);
  });

  it("sets a colour against the widget's other one, by variant", () => {
    assert.ok(faults({ fieldBox: css().background('#222') }).includes('fail text on field'));
    const plain = css().color('#000');
    assert.ok(faults({ button: plain }).includes('fail onAccent on accent'));
    assert.deepEqual(
      faults({ button: plain.state('[data-variant=solid]', css().color(tone('on-solid'))) }),
      [],
    );
  });

  it("takes an input to be on its box's fill", () => {
    const shared = { fieldBox: css().background('#222'), fieldInput: css().color('#fff') };
    assert.deepEqual(faults(shared), ['fail textMuted on field']);
  });

  it("takes a floating label to be on its field's fill too", () => {
    const [fieldBox, label] = [css().background('#eee'), css().color('#747474')];
    const isOnField = (fieldLabel) =>
      faults({ fieldBox, fieldLabel }).includes('fail text on field');
    assert.deepEqual([label, label.position('absolute')].map(isOnField), [false, true]);
  });

  it('tries each tone', () => {
    assert.deepEqual(faults({ chip: css().color('#fff').backgroundColor(tone('solid')) }), [
      'fail onWarning on warning',
    ]);
  });

  it("wants 3:1 of a field's border and of the focus ring", () => {
    assert.equal(
      faults({ fieldBox: css().border('1px', 'solid', '#ddd') })[0],
      'fail borderStrong on canvas',
    );
    assert.deepEqual(faults({ fieldBox: css().borderColor('#ddd').borderBottomColor('#333') }), []);
    assert.equal(faults({ focusRing: css().outline('2px solid #ddd') })[0], 'fail focus on canvas');
    assert.equal(inLight({ shared: { focusRing: css().outline('none') } })[0].ratio, 1);
    assert.deepEqual(
      faults({ focusRing: css().outline('none').boxShadow('0 0 0 2px #fff, 0 0 0 4px #00c') }),
      [],
    );
  });

  it('leaves alone shadows, decorations and what is disabled', () => {
    const faint = css().border('1px solid #eee').boxShadow('0 1px #eee');
    const button = faint.state(':disabled', css().color('#eee')).before(css().background('#000'));
    assert.deepEqual(faults({ button, surface: faint, popup: faint }), []);
  });

  it('says when it cannot tell', () => {
    for (const fill of ['linear-gradient(red, blue)', 'var(--page)', 'url("a;b{.png")']) {
      const [check] = inLight({ shared: { popup: css().background(fill) } });
      assert.deepEqual([check.status, check.reason.startsWith(fill)], ['unknown', true]);
    }
  });
});
