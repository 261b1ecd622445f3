import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { tansy, token } from '../support/tokens.js';

const { css, defineTheme, fromDesignTokens, toCss, toDesignTokens } = tansy;

const read = (file, options) => fromDesignTokens(JSON.stringify(file), options);
const color = (value, more) => token('color', value, more);
const own = (data) => ({ $extensions: { 'tansy-ui': data } });
const px = (value) => ({ value, unit: 'px' });
const layer = { color: '#000', offsetX: px(0), offsetY: '1px', blur: px(2), spread: 0 };
const series = (length, make) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`t${at}`, make(`{t${at - 1}}`, at)]));

function assertSame(actual, expected) {
  for (const key of ['name', 'tokens', 'custom', 'unstyled'])
    assert.deepEqual(actual[key], expected[key]);
  const lines = (theme) => toCss(theme).split('\n').sort();
  assert.deepEqual(lines(actual), lines(expected));
}

describe('fromDesignTokens', () => {
  it('makes a whole theme from a brand colour', () => {
    const theme = read({ brand: { $value: '#0b7' } }, { name: 'a' });
    assertSame(theme, defineTheme({ name: 'a', brand: '#0b7' }));
    assert.deepEqual([theme.unmatched, theme.warnings], [[], []]);
  });

  for (const [type, value, expected] of [
    ['color', { colorSpace: 'srgb', components: [0, 0.4, 0.8], alpha: 0.2 }, '#0066cc33'],
    ['color', { colorSpace: 'hsl', components: ['none', 0, 50] }, 'hsl(none 0% 50%)'],
    [
      'color',
      { colorSpace: 'oklch', components: [0.5, 0.1, 20], alpha: 0.5 },
      'oklch(0.5 0.1 20 / 0.5)',
    ],
    ['color', { colorSpace: 'display-p3', components: [1, 0, 0] }, 'color(display-p3 1 0 0)'],
    ['duration', { value: 0.2, unit: 's' }, '0.2s'],
    ['fontFamily', ['A "b"; }', 'serif'], '"A \\22 b\\22 ; }", serif'],
    ['fontWeight', 'semi-bold', '600'],
    ['dimension', { value: '1.5', unit: 'rem' }, '1.5rem'],
    ['border', { color: 'red', width: px(1), style: { dashArray: [px(2)] } }, '1px dashed red'],
    [
      'transition',
      { duration: '1s', delay: '0s', timingFunction: [0, 0, 1, 1] },
      '1s cubic-bezier(0, 0, 1, 1) 0s',
    ],
    [
      'shadow',
      [layer, { ...layer, inset: true }],
      '0px 1px 2px 0px #000, inset 0px 1px 2px 0px #000',
    ],
    [
      'gradient',
      [
        { color: 'red', position: 0.07 },
        { color: 'blue', position: 9 },
      ],
      'red 7%, blue 100%',
    ],
    [
      'typography',
      { fontFamily: 'Inter', fontSize: px(9) },
      { fontFamily: 'Inter', fontSize: '9px', font: '400 9px/normal Inter' },
    ],
  ]) {
    it(`reads ${JSON.stringify(expected)}`, () =>
      assert.deepEqual(read({ a: token(type, value) }).custom.a, expected));
  }

  it('follows groups, aliases and pointers', () => {
    const theme = read({
      size: { $type: 'dimension', base: { $root: { $value: px(4) }, 'a/b': { $value: '8px' } } },
      wide: { $extends: '{size.base}', 'a/b': { $value: px(9) } },
      twin: { $ref: '#/wide' },
      radius: { medium: { $value: '{twin.$root}' }, large: { $ref: '#/wide/a~1b/$value' } },
      count: token('number', { $ref: '#/radius/medium/$value/value' }),
      Colors: { 'text-muted': color('#555') },
    });
    assert.deepEqual(theme.custom.twin, { $root: '4px', 'a/b': '9px' });
    const { radius, color: colors } = theme.tokens;
    assert.deepEqual(
      [radius.medium, radius.large, theme.custom.count, colors.textMuted],
      ['4px', '9px', '4', '#555'],
    );
    assert.deepEqual(theme.unmatched.slice(-2), ['twin.a/b', 'count']);
  });

  it('leaves the light scheme alone where only the dark file has a colour', () => {
    const file = { brand: color('#0b7') };
    const dark = JSON.stringify({ color: { canvas: color('#000'), text: color('#eee') } });
    const [plain, theme] = [read(file), read(file, { dark })];
    assert.deepEqual(theme.tokens.color.canvas, [plain.tokens.color.canvas[0], '#000']);
    assert.deepEqual(theme.tokens.color.text, [plain.tokens.color.text[0], '#eee']);
    assert.deepEqual(tansy.auditTheme(theme), []);
    assertSame(fromDesignTokens(toDesignTokens(theme)), theme);
  });

  it('takes the dark scheme from an extension, a second file or two names', () => {
    const file = {
      ink: color('#111', own({ dark: '#eee' })),
      paper: color('#fff'),
      gap: token('dimension', '1px'),
      shadow: { small: token('shadow', { ...layer, color: '{ink}' }) },
      color: { canvas: { $value: '{paper}' } },
    };
    const dark = JSON.stringify({ paper: { $value: '#000' }, gap: { $value: '2px' } });
    const theme = read(file, { dark, roles: { 'color.text': ['ink', 'ink'] } });
    assert.deepEqual(
      [theme.tokens.color.canvas, theme.tokens.color.text],
      [
        ['#fff', '#000'],
        ['#111', '#eee'],
      ],
    );
    assert.equal(theme.tokens.shadow.small, '0px 1px 2px 0px light-dark(#111, #eee)');
    assert.match(theme.warnings.join(), /^gap: Only colours/);
    assertSame(fromDesignTokens(toDesignTokens(theme)), theme);
  });

  it('reads the same however the file was saved', () => {
    const text = JSON.stringify({ 'grün 色': color('#0b7') }, null, 2);
    const marked = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    for (const each of [text, marked]) {
      const wide = () => Buffer.from(each, 'utf16le');
      for (const file of [
        each,
        Buffer.from(each),
        wide(),
        wide().swap16(),
        new Uint8Array(wide()).buffer,
      ]) {
        assert.deepEqual(fromDesignTokens(file).custom, { 'grün 色': '#0b7' });
      }
    }
    const old = fromDesignTokens(Buffer.from('{\n"ü": {"$value": 1}}', 'latin1'));
    assert.deepEqual(old.custom, { ü: '1' });
    assert.match(old.warnings.join(), /Line 2 is not valid UTF-8.*Windows-1252/);
    const damaged = Buffer.concat([Buffer.from('{\n"ü'), Buffer.from('ü": {}}', 'latin1')]);
    assert.throws(() => fromDesignTokens(damaged), /Line 2 is not valid UTF-8/);
  });

  it('takes __proto__ for a name', () => {
    const theme = fromDesignTokens(
      '{"__proto__": {"a": {"$value": 1}}, "b": {"$value": "{__proto__.a}"}}',
    );
    assert.deepEqual(Object.entries(theme.custom), [
      ['__proto__', { a: '1' }],
      ['b', '1'],
    ]);
    assert.equal({}.a, undefined);
  });

  const part = (root) => own({ parts: { button: { root } } });
  const PART = '$extensions.tansy-ui.parts.button.root';
  for (const [file, path, message] of [
    [{ a: color('{b}'), b: color('{a}') }, 'b', /circle: a → b → a/],
    [{ a: color('{constructor}') }, 'a', /"{constructor}" leads to nothing/],
    [{ a: color('{g}'), g: {} }, 'a', /is a group/],
    [{ a: { $ref: 'other.json#/a' } }, 'a', /Point into this file/],
    [{ a: { b: { $extends: '{a}' } } }, 'a', /circle/],
    [{ a: { $extends: '{b}' } }, 'a', /no group/],
    [{ a: { b: color('#12') } }, 'a.b', /"#12" is no colour\. Give/],
    [{ a: color('var(--a);} b{c:var(--d)') }, 'a', /is no colour/],
    [{ a: color({ colorSpace: 'srgb', components: [255, 0, 0] }) }, 'a.components', /0 to 1/],
    [{ a: token('shadow', { ...layer, blur: 'x' }) }, 'a.blur', /"x" is no dimension/],
    [{ brand: color('var(--a)') }, 'brand', /No palette/],
    [{ a: { b: 1 } }, 'a.b', /neither a token nor a group/],
    ['{"a": {"b": {}, "b": {}}}', 'a.b', /comes again on line 1/],
    ['{\n"a": {}\n"b": {}}', '', /not JSON.*line 3/],
    [own({ version: 3 }), '$extensions.tansy-ui', /version 3/],
    [own({ tokens: { 'space.1': '0;a:b' } }), '', /tokens.space.1.*not one CSS value/],
    [part('a:b;}body{a:b;'), PART, /no style/],
    [part('\x02body{a:b;}\x02'), PART, /no style/],
    [part('a{\x03}\x03'), PART, /no style/],
    [' '.repeat(4_000_001), '', /limit of 4 MB/],
    ['['.repeat(99) + ']'.repeat(99), '', /limit of 32 levels/],
    [series(70, (last, at) => color(at ? last : 'red')), 't65', /limit of 64 links/],
    [series(40, (last, at) => token('shadow', at ? [last, last] : layer)), /^t\d+$/, /expand past/],
    [
      series(25, (last, at) => (at ? { a: { $extends: last }, b: { $extends: last } } : {})),
      /^t/,
      /grows past/,
    ],
  ]) {
    it(`refuses a file with ${message.source}`, () => {
      const text = typeof file === 'string' ? file : JSON.stringify(file);
      assert.throws(() => fromDesignTokens(text), { name: 'DesignTokenError', path, message });
    });
  }

  it('refuses roles that cannot be filled', () => {
    const file = { a: token('duration', '1s') };
    assert.throws(() => read(file, { roles: { bran: 'a' } }), /"bran" is no role/);
    assert.throws(() => read(file, { roles: { brand: 'b' } }), /b: The role brand names this/);
    assert.throws(() => read(file, { roles: { brand: 'a' } }), /is a duration/);
  });
});

describe('a round trip', () => {
  const again = (theme) => fromDesignTokens(toDesignTokens(theme));

  it('keeps the built-in themes, and one that extends an imported theme', () => {
    const base = read({
      brand: color('#0b7'),
      a: { $root: color('red'), b: { $value: '{a.$root}' } },
    });
    const derived = defineTheme({ name: 'b', extends: base, custom: { a: { b: 'blue' } } });
    for (const theme of [...tansy.builtInThemes, derived]) assertSame(again(theme), theme);
  });

  it('writes values that other tools read, and takes their changes', () => {
    const file = JSON.parse(
      toDesignTokens(defineTheme({ name: 'a', tokens: { color: { text: 'navy' } } })),
    );
    assert.deepEqual(file.space[4], token('dimension', { value: 1, unit: 'rem' }));
    assert.deepEqual(file.color.text.$value, {
      colorSpace: 'srgb',
      components: [0, 0, 0.50196],
      hex: '#000080',
    });
    assert.equal(file.$extensions['tansy-ui'].tokens, undefined);
    file.color.text.$value.components = [1, 0, 0];
    assert.equal(read(file).tokens.color.text, '#ff0000');
  });

  const name = fc.constantFrom(
    'a',
    'color',
    'text',
    'brand',
    'space',
    '1',
    '__proto__',
    '$value',
    'x.y',
    'é {',
  );
  const paint = fc.oneof(
    fc.stringMatching(/^#([0-9a-fA-F]{3,4}|[0-9a-f]{8})$/),
    fc.constantFrom(
      'teal',
      'oklch(60% 0.1 20 / .5)',
      'hsl(10 20% 30%)',
      'var(--a)',
      'rgb(300 0 0)',
    ),
  );
  const text = fc.oneof(
    paint,
    fc
      .tuple(fc.integer(), fc.constantFrom('', 'px', '.50rem', 'em', 'ms'))
      .map((each) => each.join('')),
    fc.constantFrom(
      'calc(1px + 2%)',
      'inset 0 1px red, 0 0 2px #0003',
      "'A, b', serif",
      'ease',
      'none',
    ),
    fc.string().map(tansy.quoted),
  );
  const pair = fc.tuple(paint, paint);
  const plain = { noNullPrototype: true, maxKeys: 3 };

  it('keeps any theme', () => {
    const leaf = fc.oneof(text, pair);
    const spin = tansy.keyframes({ to: css().opacity(0) });
    const style = text.map((value) =>
      css()
        .content(value)
        .padding(['1px', '2px'])
        .hover(css().animation(spin, '1s'))
        .essential(css().color(value)),
    );
    const group = (values) => fc.record(values, { noNullPrototype: true });
    const options = group({
      name: fc.string().map((each) => `a${each}`),
      unstyled: fc.boolean(),
      tokens: group({
        color: group({ text: leaf }),
        space: group({ 1: text }),
        font: group({ body: text }),
        shadow: group({ small: text }),
        fontWeight: group({ bold: text }),
      }),
      custom: fc.dictionary(name, fc.oneof(leaf, fc.dictionary(name, leaf, plain)), plain),
      parts: group({ button: group({ root: style }) }),
    });
    const keeps = (each) => assertSame(again(defineTheme(each)), defineTheme(each));
    fc.assert(fc.property(options, keeps), { seed: 1, numRuns: 200 });
  });

  it('keeps any file', () => {
    const notes = fc.record({
      $description: fc.string(),
      $deprecated: fc.boolean(),
      $extensions: fc.record({ 'org.example': fc.jsonValue({ maxDepth: 3 }) }),
    });
    const keeps = (value, more) => {
      const written = JSON.stringify({
        ...more,
        base: { ...more, $type: 'color', $root: { $value: value, ...more } },
        color: { $extends: '{base}', text: { $value: '{base.$root}' } },
        odd: token('confetti', { pieces: [true] }),
      });
      assert.deepEqual(JSON.parse(toDesignTokens(fromDesignTokens(written))), JSON.parse(written));
    };
    fc.assert(fc.property(paint, notes, keeps), { seed: 1, numRuns: 50 });
  });
});
