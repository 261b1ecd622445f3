import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { older, sides, tansy } from '../support/tokens.js';

const { auditTheme, fromDesignTokens } = tansy;
const read = (file) => fromDesignTokens(typeof file === 'string' ? file : JSON.stringify(file));
const [DAY, NIGHT] = ['#1d4ed8', '#93c5fd'];

describe('an unusual value with a plain name', () => {
  it('is the accent if it is a pastel primary, though another colour is called accent', () => {
    const imported = read(':root { --primary: #ffc0cb; --color-accent: #2a9d8f }');
    assert.equal(sides(imported, 'accent')[0], '#ffc0cb');
  });

  it('is the page if it is a vivid background, but not a component’s', () => {
    for (const [background, text] of [
      ['#1e40af', '#ffffff'],
      ['#ffd400', '#222222'],
    ]) {
      const imported = read({ background, text });
      assert.deepEqual(
        [sides(imported, 'canvas')[0], sides(imported, 'text')[0]],
        [background, text],
      );
    }
    assert.equal(sides(read({ hero: { background: '#1e40af' } }), 'canvas')[0], '#ffffff');
  });

  it('is never passed over in silence', () => {
    const { warnings } = read(':root { --primary: hsl(220 80% calc(50% - 9%)); --radius: 99px }');
    assert.match(warnings.join(), /--map color.accent=primary.*--map radius.medium=radius/);
  });

  it('is text, and no font, if it is a font’s colour', () => {
    const { roles } = read(':root { --fontColor: rgb(70, 80, 100) }');
    assert.deepEqual([roles['color.text'].tokens, roles['font.body']], [['fontColor'], undefined]);
  });
});

describe('the dark side of a file', () => {
  const root = `:root { --bg: #fff; --primary: ${DAY} }`;
  const entity = (id, value) => ({ type: 'color', id: `md.sys.color.${id}`, value });
  for (const [name, file] of Object.entries({
    'a block with only an accent': `${root} .dark { --primary: ${NIGHT} }`,
    'a class of its own': `${root} .acme-dark { --bg: #111; --primary: ${NIGHT} }`,
    'a bare attribute': `${root} html[dark] { --bg: #111; --primary: ${NIGHT} }`,
    'a class as an attribute': `${root} [class~="dark"] { --bg: #111; --primary: ${NIGHT} }`,
    'the app’s wrapper': `#app { --primary: ${DAY} } #app.dark { --primary: ${NIGHT} }`,
    'a block after a Sass comment': `${root}\n// it's late\n.dark { // ours\n--primary: ${NIGHT} }`,
    'a set over a global one': { global: { primary: older(DAY) }, dark: { primary: older(NIGHT) } },
    'a Material package': {
      entities: [entity('primary.light', DAY), entity('primary.dark', NIGHT)],
    },
  })) {
    it(`is found in ${name}`, () => assert.deepEqual(sides(read(file), 'accent'), [DAY, NIGHT]));
  }

  it('is not a dark shade', () => {
    const imported = read({ primary: { light: NIGHT, 500: DAY, dark: '#172554' } });
    assert.deepEqual(imported.roles['color.accent'].tokens, ['primary.500']);
  });

  it('gets its own accent if the light one is lost on its page', () => {
    assert.deepEqual(
      auditTheme(read(':root { --bg: #fff; --primary: #1a237e } .dark { --bg: #111 }')),
      [],
    );
  });
});

describe('values as people type them', () => {
  it('reads a colour by its name, or without its #', () => {
    assert.equal(sides(read({ primary: 'teal' }), 'accent')[0], '#008080');
    assert.equal(sides(read({ primary: older('1D4ED8') }), 'accent')[0], DAY);
  });

  it('reads channels as HSL though a % is left out', () => {
    const { custom } = read(':root { --a: 0 0 100%; --b: 221.2 83.2 53.3; --c: 29 78 16 }');
    assert.deepEqual(custom, { a: 'hsl(0 0 100%)', b: 'hsl(221.2 83.2 53.3)', c: 'rgb(29 78 16)' });
  });

  it('takes bare values beside tokens of the older spelling', () => {
    const { custom } = read({ primary: DAY, radius: { value: 8, unit: 'px' } });
    assert.deepEqual(custom, { primary: DAY, radius: '8px' });
  });

  it('keeps a bare token that is called name', () => {
    const { custom } = read({ name: 'Sea', primary: DAY, font: { name: 'Inter' } });
    assert.deepEqual(custom, { primary: DAY, font: { name: 'Inter' } });
  });
});
