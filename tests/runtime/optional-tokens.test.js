import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { tansy, token } from '../support/tokens.js';

const { auditTheme, css, defaultTheme, defineTheme, fromDesignTokens, toCss, toDesignTokens } =
  tansy;
const culori = createRequire(new URL('../../packages/themes/', import.meta.url))('culori');

const usual = defaultTheme.tokens;
const read = (file, options) => fromDesignTokens(JSON.stringify(file), options);
const versionOf = (theme) => JSON.parse(toDesignTokens(theme)).$extensions['tansy-ui'].version;
const OPTIONAL = /^(info|onInfo|field|chart|heading|control|popup)/;
const optionalColors = ({ color }) => Object.entries(color).filter(([name]) => OPTIONAL.test(name));

describe('optional tokens', () => {
  const file = {
    brand: token('color', '#0b7'),
    color: { info: token('color', '#0af'), chart1: token('color', '#f00') },
    radius: { control: token('dimension', '20px') },
  };

  it('keep their defaults under a brand, and under a derived palette', () => {
    for (const theme of [
      defineTheme({ name: 'a', brand: 'teal' }),
      read({ primary: '#0b7', background: '#fed' }),
    ])
      assert.deepEqual(optionalColors(theme.tokens), optionalColors(usual));
  });

  it('may be missing from a theme that is written out', () => {
    const without = (values) =>
      Object.fromEntries(Object.entries(values).filter(([name]) => !OPTIONAL.test(name)));
    const { letterSpacing: _spacing, ...groups } = usual;
    const tokens = Object.fromEntries(
      Object.entries(groups).map(([group, values]) => [group, without(values)]),
    );
    const written = { name: 'default', tokens, custom: {}, token: {}, parts: {}, unstyled: false };
    assert.equal(toCss(written), toCss(defaultTheme));
    assert.deepEqual(auditTheme(written), []);
    const options = { name: 'a', brand: 'teal', tokens: { letterSpacing: { body: '1px' } } };
    assert.deepEqual(defineTheme({ ...options, extends: written }), defineTheme(options));
  });

  it("are not filled by a path in another tool's file or in one of version 1", () => {
    for (const more of [{}, { $extensions: { 'tansy-ui': { version: 1 } } }]) {
      const theme = read({ ...file, ...more });
      assert.deepEqual(theme.tokens, defineTheme({ name: 'a', brand: '#0b7' }).tokens);
      assert.deepEqual(theme.custom, {
        color: { info: '#0af', chart1: '#f00' },
        radius: { control: '20px' },
      });
    }
  });

  it('are filled by a map, one by one, and read back so', () => {
    const theme = read(file, { roles: { 'color.info': 'color.info' } });
    for (const { tokens, custom } of [theme, fromDesignTokens(toDesignTokens(theme))])
      assert.deepEqual(
        [tokens.color.info, custom.color.info, tokens.radius],
        ['#0af', '#0af', usual.radius],
      );
  });

  it('are written in version 2, with shared parts and waivers, apart from custom tokens of their names', () => {
    const custom = { color: { info: '#111111', field: '#222222' }, letterSpacing: { wide: '1px' } };
    const theme = defineTheme({
      name: 'a',
      custom,
      tokens: {
        color: { info: ['#036', '#9cf'], chart3: 'red' },
        font: { heading: 'Georgia, serif' },
        letterSpacing: { heading: '-0.02em', control: '1px' },
        radius: { popup: '0px' },
      },
      shared: { button: css().color('red').hover(css().color('blue')) },
      waivers: [{ foreground: 'onInfo', background: 'info', scheme: 'dark', reason: 'Ours' }],
    });
    const back = fromDesignTokens(toDesignTokens(theme));
    for (const key of ['tokens', 'custom', 'waivers']) assert.deepEqual(back[key], theme[key]);
    assert.deepEqual(toCss(back).split('\n').sort(), toCss(theme).split('\n').sort());
    assert.deepEqual([versionOf(theme), versionOf(defineTheme({ name: 'a', custom }))], [2, 1]);
  });
});

describe('the chart colours', () => {
  const distance = culori.differenceCiede2000();
  const eyes = {
    'full colour vision': (color) => color,
    protanopia: culori.filterDeficiencyProt(1),
    deuteranopia: culori.filterDeficiencyDeuter(1),
    tritanopia: culori.filterDeficiencyTrit(1),
  };
  for (const [side, scheme] of ['light', 'dark'].entries()) {
    const colors = [1, 2, 3, 4, 5, 6, 7, 8].map((step) => usual.color[`chart${step}`][side]);

    it(`have 3:1 on each ${scheme} surface`, () => {
      for (const color of colors)
        for (const name of ['canvas', 'surface', 'raised', 'sunken'])
          assert.ok(
            culori.wcagContrast(color, usual.color[name][side]) >= 3,
            `${color} on ${name}`,
          );
    });

    for (const [name, see] of Object.entries(eyes)) {
      it(`are 15 apart by CIEDE2000 in the ${scheme}, with ${name}`, () => {
        const seen = colors.map((color) => culori.clampRgb(see(culori.rgb(color))));
        for (const [at, one] of seen.entries())
          for (const [before, other] of seen.slice(0, at).entries())
            assert.ok(distance(one, other) >= 15, `${colors[at]} and ${colors[before]}`);
      });
    }
  }
});
