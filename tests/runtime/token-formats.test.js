import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../support/commands.js';
import { older, sides, tansy, token } from '../support/tokens.js';

const { fromDesignTokens, toDesignTokens } = tansy;
const text = (file) => (typeof file === 'string' ? file : JSON.stringify(file, null, 2));
const texts = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [name, text(file)]));
const color = (value) => token('color', value);
const rgb = (hex) => {
  const [r, g, b] = hex.match(/\w\w/g).map((byte) => parseInt(byte, 16) / 255);
  return { r, g, b, a: 1 };
};

const [TEAL, MINT, WHITE, INK] = ['#0b7a5c', '#5eead4', '#ffffff', '#101820'];
const core = { teal: older(TEAL), mint: older(MINT), white: older(WHITE), ink: older(INK) };
const day = { primary: older('{teal}'), background: older('{white}') };
const night = { primary: older('{mint}'), background: older('{ink}') };
const theme = (name, set, more) => ({
  name,
  selectedTokenSets: { core: 'source', [set]: 'enabled' },
  ...more,
});
const $themes = [theme('Dark', 'mode/b'), theme('Light', 'mode/a')];
const $metadata = { tokenSetOrder: ['core', 'mode/a', 'mode/b'] };
const modes = (light, dark) => ({
  ...color(light),
  $extensions: { 'com.example': { modes: { Day: light, Night: dark } } },
});
const variable = (id, name, light, dark) => ({
  id,
  name,
  resolvedType: 'COLOR',
  variableCollectionId: 'c',
  valuesByMode: { '1:1': dark, '1:0': light },
});
const resolver = {
  sets: { base: { sources: [{ $ref: 'base/core.json' }] } },
  modifiers: {
    theme: {
      contexts: { light: [{ $ref: './a.json' }], dark: [{ $ref: 'b.json' }] },
      default: 'light',
    },
  },
  resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }],
};
const declarations = (primary, background) => `--primary: ${primary}; --background: ${background};`;
const [DAY, NIGHT] = [declarations(TEAL, WHITE), declarations(MINT, INK)];

/** Each of these is the same theme. */
const KINDS = {
  'Tokens Studio, one file': {
    'a.json': { core, 'mode/a': day, 'mode/b': night, $themes, $metadata },
  },
  'Tokens Studio, no $themes': { 'a.json': { core, dark: night, light: day } },
  'Tokens Studio, a folder': {
    'out/$metadata.json': $metadata,
    'out/$themes.json': $themes,
    'out/core.json': core,
    'out/mode/a.json': day,
    'out/mode/b.json': night,
  },
  'Penpot, with an active brand': {
    'a.json': {
      core,
      other: { ...core, teal: older('#ff0000') },
      'mode/a': day,
      'mode/b': night,
      $themes: [
        { name: 'Other', group: 'Brand', selectedTokenSets: { other: 'enabled' } },
        { name: 'Ours', group: 'Brand', selectedTokenSets: { core: 'enabled' } },
        { name: 'Light', group: 'Mode', selectedTokenSets: { 'mode/a': 'enabled' } },
        { name: 'Dark', group: 'Mode', selectedTokenSets: { 'mode/b': 'enabled' } },
      ],
      $metadata: { activeThemes: ['Brand/Ours', 'Mode/Dark'] },
    },
  },
  'Style Dictionary': {
    'a.json': {
      base: { teal: { value: TEAL, comment: 'Ours' } },
      color: {
        primary: { value: '{base.teal.value}', darkValue: MINT },
        background: { value: WHITE, darkValue: INK },
      },
    },
  },
  'files whose aliases cross': { 'dark.json': night, 'light.json': day, 'palette.json': core },
  'a resolver': {
    'x.resolver.json': resolver,
    'base/core.json': core,
    'a.json': day,
    'b.json': night,
    'unused.json': { primary: older('#ff0000') },
  },
  'Figma, modes in extensions': {
    'a.json': {
      Base: { 'deep-teal': color(TEAL) },
      Color: {
        $extensions: { 'com.example': { modes: ['Day', 'Night'] } },
        primary: modes('{Base.Deep Teal}', MINT),
        background: modes(WHITE, INK),
      },
    },
  },
  'Figma, the REST API': {
    'a.json': {
      meta: {
        variableCollections: {
          c: {
            id: 'c',
            name: 'Theme',
            defaultModeId: '1:0',
            modes: [
              { modeId: '1:1', name: 'Dark' },
              { modeId: '1:0', name: 'Light' },
            ],
          },
        },
        variables: {
          a: variable('a', 'teal', rgb(TEAL), rgb(TEAL)),
          b: variable('b', 'primary', { type: 'VARIABLE_ALIAS', id: 'a' }, rgb(MINT)),
          c: variable('c', 'primary/ignored', rgb(INK), rgb(INK)),
          d: variable('d', 'bg/default', rgb(WHITE), rgb(INK)),
        },
      },
    },
  },
  'Figma, variables listed by mode': {
    'a.json': {
      collections: [
        {
          name: 'Colours',
          modes: [
            ['Light', TEAL, WHITE],
            ['Dark', MINT, INK],
          ].map(([name, raw, background]) => ({
            name,
            variables: [
              { name: 'raw/one', type: 'color', value: raw },
              { name: 'primary', type: 'color', isAlias: true, value: { name: 'raw/one' } },
              { name: 'background', type: 'color', value: background },
            ],
          })),
        },
      ],
    },
  },
  'Figma, a tree for each mode': {
    'a.json': [
      { Base: { modes: { Value: core } } },
      { Look: { modes: { Light: day, Dark: night } } },
    ],
  },
  'Figma, a file for each mode': Object.fromEntries(
    [
      ['Dark', MINT, INK],
      ['Light', TEAL, WHITE],
    ].map(([mode, primary, background], index) => [
      `${index}.json`,
      {
        primary: color({ hex: primary }),
        background: color(background),
        $extensions: { 'com.figma.modeName': mode },
      },
    ]),
  ),
  'Material Theme Builder': {
    'a.json': {
      seed: '#00ff00',
      coreColors: { primary: '#00ff00' },
      schemes: {
        light: { primary: TEAL, background: WHITE },
        'dark-high-contrast': { primary: WHITE, background: '#000000' },
        dark: { primary: MINT, background: INK },
      },
      palettes: { primary: { 40: '#00ff00' } },
    },
  },
  'bare values': {
    'a.json': {
      light: { primary: TEAL, background: WHITE },
      dark: { primary: MINT, background: INK },
    },
  },
  JSON5: {
    'a.json5': `// Ours\n{ light: { primary: { $value: '${TEAL}', }, bg: { $value: '${WHITE}' } }, /* { */
      dark: { primary: { $value: '${MINT}' }, bg: { $value: "${INK}" }, }, }`,
  },
  'shadcn/ui, channels': {
    'a.css': `@tailwind base; @layer base { :root { --primary: 11 122 92; --background: 0 0% 100% }
      .dark { --primary: 170.6 76.9% 64.3%; --background: 210 33.3% 9.4% } }`,
  },
  'shadcn/ui, with @theme': {
    'a.css': `@custom-variant dark (&:is(.dark *)); :root { ${DAY} --accent: #f4f4f5 } .dark { ${NIGHT} }
      @theme inline { --color-primary: var(--primary); --color-accent: var(--accent); --font-sans: var(--font-sans) }`,
  },
  'a media query': {
    'a.css': `html { ${DAY} } @media (prefers-color-scheme: dark) { :root:not(.light) { ${NIGHT} } }
      @media print { :root { --primary: #000 } } .btn-dark { --primary: #000 }`,
  },
  'light-dark()': {
    'a.css': `:root { ${declarations(`light-dark(${TEAL}, var(--gone, ${MINT}))`, `light-dark(${WHITE}, ${INK})`)} }`,
  },
  'a stylesheet for each scheme': {
    'dark.css': `:root { ${NIGHT} }`,
    'main.css': `:root { ${DAY} }`,
  },
  'an attribute': { 'a.css': `[data-theme="dark"] { ${NIGHT} } :where(:root) { ${DAY} }` },
  'daisyUI plug-ins': {
    'a.css': `@plugin "daisyui/theme" { name: "dusk"; prefersdark: true; ${NIGHT} }
      @plugin "daisyui/theme" { name: "noon"; default: true; ${DAY} }`,
  },
};

const SAVED = {
  'as UTF-16 with CRLF': (file) => Buffer.from(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'with a mark and blank lines': (file) =>
    Buffer.from(`\ufeff\n\n${file.replaceAll('\n', '\n\n')}\n`),
  'with CR': (file) => file.replaceAll('\n', '\r'),
  'in capitals': (file) =>
    file.toUpperCase().replace(/: (TRUE|FALSE)\b/g, (word) => word.toLowerCase()),
  'in small letters': (file) => file.toLowerCase(),
};

const look = (imported) => [sides(imported, 'accent'), sides(imported, 'canvas')];
const LOOK = [
  [TEAL, MINT],
  [WHITE, INK],
];

for (const [kind, files] of Object.entries(KINDS)) {
  describe(kind, () => {
    it('gives its light and dark look, and keeps it through a token file', () => {
      const imported = fromDesignTokens(texts(files));
      assert.deepEqual(look(imported), LOOK);
      assert.deepEqual(imported.warnings, []);
      assert.deepEqual(fromDesignTokens(toDesignTokens(imported)).tokens, imported.tokens);
    });

    it('reads the same however it was saved', () => {
      for (const [way, save] of Object.entries(SAVED)) {
        const saved = Object.entries(texts(files)).map(([name, file]) => [name, save(file)]);
        assert.deepEqual(look(fromDesignTokens(Object.fromEntries(saved))), LOOK, way);
      }
    });
  });
}

describe('contexts', () => {
  const read = (kind, context) => fromDesignTokens(texts(KINDS[kind]), { context });

  it('takes the one that is asked for, whatever the tool calls it', () => {
    const kinds = ['a resolver', 'Tokens Studio, a folder', 'Figma, the REST API', 'an attribute'];
    for (const kind of [...kinds, 'Material Theme Builder']) {
      assert.deepEqual(
        look(read(kind, { theme: 'dark' })),
        [
          [MINT, MINT],
          [INK, INK],
        ],
        kind,
      );
    }
  });

  it('pairs light and dark beside another choice, and lists what there is', () => {
    const imported = read('Penpot, with an active brand', { brand: 'other' });
    assert.deepEqual(sides(imported, 'accent'), ['#ff0000', MINT]);
    assert.deepEqual(imported.contexts.Mode, { all: ['Light', 'Dark'], chosen: ['Light', 'Dark'] });
    assert.throws(() => read('a resolver', { theme: 'dim' }), /no context theme=dim.*light, dark/);
  });

  it('takes the first where none is the default, and says so', () => {
    const contexts = { sea: [{ primary: color(TEAL) }], sun: [{ primary: color('#c2410c') }] };
    const file = { resolutionOrder: [{ type: 'modifier', name: 'brand', contexts }] };
    const imported = fromDesignTokens(text(file));
    assert.equal(sides(imported, 'accent')[0], TEAL);
    assert.match(imported.warnings.join(), /"brand" has no default context, so the first, "sea"/);
  });

  it('makes a dark scheme where the dark context has a light page', () => {
    const files = {
      'core.json': core,
      'light.json': day,
      'dark.json': { background: older('#eee') },
    };
    const imported = fromDesignTokens(texts(files));
    assert.match(sides(imported, 'canvas')[1], /^#1/);
    assert.match(imported.warnings.join(), /dark context has a light page/);
  });
});

describe('several files', () => {
  it('takes a list, and a $ref into another of them', () => {
    assert.equal(sides(fromDesignTokens([text(day), text(core)]), 'accent')[0], TEAL);
    const files = { 'a.json': { primary: { $ref: './b.json#/teal' } }, 'b.json': core };
    assert.equal(sides(fromDesignTokens(texts(files)), 'accent')[0], TEAL);
  });

  it('names the file that is at fault', () => {
    assert.throws(
      () => fromDesignTokens({ 'a.json': '{}', 'b.json': '{' }),
      /In b.json: .*not JSON/,
    );
    assert.throws(() => fromDesignTokens(day), /no file.*JSON.stringify/);
  });

  it('reads no $ref but to a file that was given', () => {
    for (const $ref of ['https://example.invalid/a.json', '/a.json', 'file:a.json', 'gone.json']) {
      const files = { 'resolver.json': { resolutionOrder: [{ $ref }] }, 'a.json': core };
      assert.throws(() => fromDesignTokens(texts(files)), {
        name: 'DesignTokenError',
        message: /given/,
      });
    }
  });

  it('holds the limits across all of them', () => {
    const half = `{}${' '.repeat(2_100_000)}`;
    assert.throws(() => fromDesignTokens([half, half]), /Together.*4 MB/);
    assert.throws(() => fromDesignTokens(half, { dark: half }), /Together.*4 MB/);
    const many = (prefix) =>
      JSON.stringify(
        Object.fromEntries(Array.from({ length: 26_000 }, (_, at) => [prefix + at, { $value: 1 }])),
      );
    assert.throws(() => fromDesignTokens([many('a'), many('b')]), /limit of 50000/);
    assert.throws(() => fromDesignTokens(Array(1001).fill('{}')), /limit of 1000/);
    assert.throws(() => fromDesignTokens(`:root{--a:1}${'a{'.repeat(40)}`), /limit of 32 levels/);
  });
});

describe('real stylesheets', () => {
  const read = (path, options) =>
    fromDesignTokens(readFileSync(join(root, 'tools/node_modules', path)), options);

  it('reads Bootstrap', () => {
    const imported = read('bootstrap/dist/css/bootstrap.min.css');
    assert.deepEqual(look(imported), [
      ['#0d6efd', '#0d6efd'],
      ['#ffffff', '#212529'],
    ]);
    assert.deepEqual(sides(imported, 'text'), ['#212529', '#dee2e6']);
    assert.equal(imported.tokens.radius.medium, '0.375rem');
  });

  it('reads daisyUI, and any of its themes', () => {
    const imported = read('daisyui/themes.css');
    assert.deepEqual(imported.contexts.theme.chosen, ['light', 'dark']);
    assert.deepEqual(imported.tokens.color.accent, imported.custom['color-primary']);
    assert.deepEqual(imported.roles['color.canvas'].tokens, ['color-base-100']);
    const retro = read('daisyui/themes.css', { context: { theme: 'retro' } });
    assert.deepEqual(sides(retro, 'canvas'), sides(read('daisyui/theme/retro.css'), 'canvas'));
  });

  it("asks for Tailwind's palette where a theme uses it", () => {
    const own = '@import "tailwindcss"; @theme { --color-primary: var(--color-teal-700) }';
    assert.match(fromDesignTokens(own).warnings.join(), /No file sets --color-teal-700/);
    const palette = readFileSync(join(root, 'tools/node_modules/tailwindcss/theme.css'));
    const { tokens, custom } = fromDesignTokens([palette, own]);
    assert.equal(tokens.color.accent[0], custom['color-teal-700']);
  });

  it('reads Tailwind, which has no brand colour', () => {
    const imported = read('tailwindcss/theme.css');
    assert.match(imported.custom['color-blue-500'], /^oklch\(/);
    assert.equal(imported.roles['color.accent'], undefined);
    assert.equal(imported.candidates.length, 5);
  });
});
