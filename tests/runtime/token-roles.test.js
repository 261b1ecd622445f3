import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { older, sides, tansy, token } from '../support/tokens.js';

const { auditTheme, defaultTheme, defineTheme, fromDesignTokens, toDesignTokens } = tansy;
const read = (file, options) => fromDesignTokens(JSON.stringify(file), options);
const color = (value) => token('color', value);
const TEAL = '#0b7a5c';

/** A file from dotted paths and their colours. */
function fileOf(colors) {
  const file = {};
  for (const [path, value] of Object.entries(colors)) {
    const names = path.split('.');
    const group = names.slice(0, -1).reduce((holder, name) => (holder[name] ??= {}), file);
    group[names.at(-1)] = color(value);
  }
  return file;
}

describe('finding roles', () => {
  for (const [role, value, paths] of [
    [
      'accent',
      TEAL,
      'primary|Brand.Primary|acme.color.primary.main|bg.brand|PRIMARY-500|button.primary.background|action.default',
    ],
    [
      'canvas',
      '#fdf8f4',
      'background|bg.default|color.bg.primary|pageBackground|surface.base|bgcolor',
    ],
    ['text', '#222233', 'foreground|fg|text.primary|onSurface|content.default|textcolor'],
    ['danger', '#c0262d', 'destructive|status.error|feedback.negative.500|background.danger.bold'],
  ]) {
    it(`knows the usual names of ${role}`, () => {
      for (const path of paths.split('|')) {
        const imported = read(fileOf({ [path]: value }));
        assert.equal(sides(imported, role)[0], value, path);
        assert.deepEqual(imported.roles[`color.${role}`].tokens, [path]);
        assert.match(imported.roles[`color.${role}`].reason, /usual name/);
        assert.equal(
          path.split('.').reduce((group, name) => group[name], imported.custom),
          value,
        );
      }
    });
  }

  it('tells like names apart', () => {
    const { roles } = read(
      fileOf({
        'sidebar.primary': '#aa0000',
        'text.primary': '#111111',
        'bg.primary': '#fafafa',
        'primary.100': '#d0f0e8',
        'primary.500': TEAL,
        'primary.900': '#03261c',
        'primary-foreground': '#ffffff',
      }),
    );
    assert.deepEqual(roles['color.accent'].tokens, ['primary.500']);
    assert.deepEqual(roles['color.onAccent'].tokens, ['primary-foreground']);
    assert.deepEqual(roles['color.text'].tokens, ['text.primary']);
    assert.deepEqual(roles['color.canvas'].tokens, ['bg.primary']);
    const css =
      ':root { --color-primary: #0b7a5c; --color-accent: #f4f4f5; --color-primary-foreground: #fff }';
    const imported = fromDesignTokens(css);
    assert.deepEqual(imported.roles['color.accent'].tokens, ['color-primary']);
    assert.deepEqual(imported.roles['color.onAccent'].tokens, ['color-primary-foreground']);
  });

  it('takes the middle of a scale, and no colour of a component', () => {
    const colors = {
      'chart.primary': '#aa0000',
      'primary.300': '#5eead4',
      'primary.500': TEAL,
      'primary.700': '#064e3b',
    };
    assert.equal(sides(read(fileOf(colors)), 'accent')[0], TEAL);
  });

  it('lets roles overrule it, and guess turn it off', () => {
    const file = { primary: older(TEAL), other: older('#7c3aed'), bg: older('#fdf8f4') };
    const mapped = read(file, { roles: { 'color.accent': 'other' } });
    assert.deepEqual(
      [sides(mapped, 'accent')[0], sides(mapped, 'canvas')[0]],
      ['#7c3aed', '#fdf8f4'],
    );
    assert.equal(mapped.roles['color.accent'].how, 'mapped');
    const plain = read(file, { guess: false });
    assert.deepEqual([plain.tokens, plain.roles], [defaultTheme.tokens, {}]);
    assert.deepEqual(plain.candidates.slice(0, 2), ['primary', 'other']);
  });

  it('keeps the look of a file that states its accent, or that Tansy wrote', () => {
    const others = fileOf({ primary: '#7c3aed', background: '#fdf8f4' });
    const having = (options) => defineTheme({ name: 'a', ...options }).tokens;
    assert.deepEqual(read({ ...others, brand: color(TEAL) }).tokens, having({ brand: TEAL }));
    assert.deepEqual(
      read(others, { roles: { brand: 'primary' } }).tokens,
      having({ brand: '#7c3aed' }),
    );
    const accent = { color: { accent: color(TEAL) }, font: { body: token('fontFamily', 'Inter') } };
    const tokens = { color: { accent: TEAL }, font: { body: 'Inter' } };
    assert.deepEqual(read({ ...others, ...accent }).tokens, having({ tokens }));
    const ours = {
      ...others,
      space: { 4: token('dimension', '4px') },
      $extensions: { 'tansy-ui': { version: 1 } },
    };
    assert.deepEqual(read(ours).tokens, having({ tokens: { space: { 4: '4px' } } }));
    assert.equal(
      sides(read({ ...others, brand: color(TEAL) }, { guess: true }), 'canvas')[0],
      '#fdf8f4',
    );
  });

  it('writes its guesses into the file that it gives back with options', () => {
    const imported = read(fileOf({ primary: TEAL }), { name: 'sea' });
    const file = JSON.parse(toDesignTokens(imported));
    assert.deepEqual(file.$extensions['tansy-ui'].roles, { 'color.accent': 'primary' });
    assert.deepEqual(read(file).tokens, imported.tokens);
  });
});

describe('what a file leaves out', () => {
  it('comes from its accent, its radius and its font', () => {
    const imported = read({
      primary: older(TEAL),
      radius: older('12', 'borderRadius'),
      font: older('Playfair Display', 'fontFamilies'),
      code: { font: older('Fira Code', 'fontFamilies') },
    });
    for (const name of ['accentHover', 'accentSoft', 'accentSoftHover', 'accentText', 'focus']) {
      for (const hex of imported.tokens.color[name]) {
        const [r, g, b] = hex.match(/\w\w/g).map((byte) => parseInt(byte, 16));
        assert.ok(g > r && g >= b, `${name} is ${hex}, which is not green`);
      }
      assert.deepEqual(imported.roles[`color.${name}`], {
        how: 'derived',
        tokens: [],
        reason: 'It is made from color.accent.',
      });
    }
    assert.deepEqual(imported.tokens.radius, {
      ...tansy.defaultTheme.tokens.radius,
      small: '7px',
      medium: '12px',
      large: '18px',
      full: '9999px',
    });
    assert.equal(imported.tokens.font.body, '"Playfair Display", serif');
    assert.match(imported.tokens.font.mono, /^"Fira Code", .*monospace$/);
  });

  it('gives any light file a readable dark scheme, and keeps its colours', () => {
    const shade = (low, high, chroma) =>
      fc
        .tuple(
          fc.integer({ min: low, max: high }),
          fc.integer({ min: 0, max: chroma }),
          fc.nat(359),
        )
        .map(([l, c, h]) => `oklch(${l}% ${c / 100} ${h})`);
    const holds = (primary, background, text) => {
      const imported = read(fileOf({ primary, background, text }));
      const { accent, canvas } = imported.tokens.color;
      assert.deepEqual([accent[0], canvas[0]], [primary, background]);
      assert.deepEqual(
        auditTheme(imported).filter(({ scheme }) => scheme === 'dark'),
        [],
      );
      assert.ok(parseInt(canvas[1].slice(1, 3), 16) < 60);
    };
    fc.assert(fc.property(shade(25, 70, 20), shade(95, 100, 2), shade(10, 30, 4), holds), {
      seed: 1,
      numRuns: 25,
    });
  });

  it('leaves a poor contrast for the audit to report', () => {
    const imported = read(fileOf({ primary: '#7f9cf5', onPrimary: '#ffffff' }));
    assert.deepEqual(
      [sides(imported, 'accent')[0], sides(imported, 'onAccent')[0]],
      ['#7f9cf5', '#ffffff'],
    );
    assert.ok(auditTheme(imported).some(({ foreground }) => foreground.token === 'onAccent'));
  });
});

describe('values', () => {
  const modify = (type, value, more) => ({
    $extensions: { 'studio.tokens': { modify: { type, value, space: 'srgb', ...more } } },
  });
  const base = { size: older('4', 'spacing'), ink: older('#204060'), half: older(0.5, 'other') };
  for (const [given, expected] of [
    [older('{size} * 2 + 1', 'sizing'), '9px'],
    [older('roundTo({size} * 1.25^3, 1)', 'fontSizes'), '7.8px'],
    [older('(1rem + 8px) / 2', 'dimension'), '12px'],
    [older('{size} {size} * 2 -1', 'spacing'), '4px 8px -1px'],
    [older('16 PX', 'dimension'), '16px'],
    [older(8, 'borderRadius'), '8px'],
    [older('150%', 'lineHeights'), '1.5'],
    [older('24', 'lineHeights'), '24px'],
    [older('AUTO', 'lineHeights'), 'normal'],
    [older('-2%', 'letterSpacing'), '-0.02em'],
    [older('40', 'opacity'), '0.4'],
    [older('Semi Bold Italic', 'fontWeights'), '600'],
    [older('rgba({ink}, 0.3)'), 'rgba(32, 64, 96, 0.3)'],
    [older('rgba($ink, 30%)'), 'rgba(32, 64, 96, 0.3)'],
    [older('{ink}', 'color', modify('alpha', '{half} / 2')), 'rgba(32, 64, 96, 0.25)'],
    [older('{ink}', 'color', modify('darken', 0.5)), '#102030'],
    [older('#000000', 'color', modify('lighten', '0.2', { space: 'hsl' })), '#333333'],
    [older('{ink}', 'color', modify('mix', 0.5, { color: '#604020' })), '#404040'],
    [
      older({ x: 0, y: '{size}', blur: 8, color: '{ink}', type: 'innerShadow' }, 'boxShadow'),
      'inset 0px 4px 8px 0px #204060',
    ],
    [older({ width: 1, color: '{ink}' }, 'border'), '1px solid #204060'],
    [older('2026-12-24', 'text'), '2026-12-24'],
  ]) {
    it(`reads ${JSON.stringify(given.value)} as ${expected}`, () =>
      assert.equal(read({ ...base, a: given }).custom.a, expected));
  }

  it('gives a role what its author meant', () => {
    const { tokens, warnings } = read({
      lineHeight: { normal: token('number', 24), tight: { $value: '120%' } },
      opacity: { disabled: token('number', 40) },
      radius: { medium: token('number', 8) },
      fontWeight: { bold: { $value: 'Semi Bold' } },
    });
    assert.deepEqual(
      [tokens.lineHeight, tokens.opacity.disabled, tokens.radius.medium, tokens.fontWeight.bold],
      [{ normal: '1.5', tight: '1.2' }, '0.4', '8px', '600'],
    );
    assert.match(warnings.join(), /lineHeight.normal: 24 is read as 24px/);
  });

  it('takes no scale that is named by its pixels for the steps', () => {
    const space = (...sizes) => ({
      $type: 'dimension',
      4: { $value: sizes[0] },
      8: { $value: sizes[1] },
    });
    const imported = read({ brand: color(TEAL), space: space('4px', '0.5rem') });
    assert.deepEqual(
      [imported.tokens.space, imported.custom.space[4]],
      [defaultTheme.tokens.space, '4px'],
    );
    assert.match(imported.warnings.join(), /named by their pixels/);
    assert.equal(read({ space: space('20px', '80px') }).tokens.space[4], '20px');
  });

  it('warns of a broken token, unless a role needs it', () => {
    const broken = {
      gone: color('{nowhere}'),
      sum: older('process.exit(1)', 'spacing'),
      dim: older(400, 'opacity'),
      'a-b': color('red'),
      a: { b: color('blue') },
    };
    const imported = read({ primary: color(TEAL), ...broken });
    assert.equal(sides(imported, 'accent')[0], TEAL);
    assert.deepEqual(
      imported.warnings.map((each) => each.split(':')[0]),
      ['gone', 'sum', 'dim', 'a.b'],
    );
    assert.throws(() => read(broken, { roles: { brand: 'gone' } }), /"{nowhere}" leads to nothing/);
    assert.throws(
      () => read({ a: color('red'), brand: color('{b}') }),
      /brand: "{b}" leads to nothing/,
    );
  });
});
