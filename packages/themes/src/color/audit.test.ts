import { expect } from '@tansy/tools/testing';
import fc from 'fast-check';
import { token } from 'tansy-ui/elements';
import { auditTheme, builtInThemes, defineTheme, highContrastTheme } from 'tansy-ui/themes';

const themeWith = (color, more) => defineTheme({ name: 'a', tokens: { color }, ...more });
const nameOf = (check) => `${check.scheme} ${check.foreground.token} ${check.background.token}`;
const find = (theme, name, level) =>
  auditTheme(theme, { all: true, level }).find((check) => nameOf(check) === name);
const fixed = (theme, { fix }) => themeWith({ [fix.token]: fix.value }, { extends: theme });

describe('auditTheme', () => {
  it('passes the built-in themes, and the high-contrast one at AAA', () => {
    expect(builtInThemes.map((theme) => auditTheme(theme))).to.eql(builtInThemes.map(() => []));
    expect(auditTheme(highContrastTheme, { level: 'AAA' })).to.eql([]);
    expect(auditTheme(builtInThemes[0], { level: 'AAA' })[0].needed).to.equal(7);
  });

  it('describes a failing pair, with a fix that settles the token', () => {
    const theme = themeWith({ textMuted: ['#777', '#a5a8b4'] });
    const [first] = auditTheme(theme);
    expect(first).to.deep.include({
      status: 'fail',
      scheme: 'light',
      foreground: { token: 'textMuted', color: '#777777' },
      background: { token: 'canvas', color: '#ffffff' },
      ratio: 4.47,
      needed: 4.5,
    });
    expect(first.fix.value).to.eql([first.fix.color, '#a5a8b4']);
    expect(auditTheme(fixed(theme, first))).to.eql([]);
  });

  it('darkens a fill that is a little too light for its text', () => {
    expect(find(themeWith({ accent: '#3b82f6' }), 'light onAccent accent').fix.token).to.equal(
      'accent',
    );
  });

  it('offers a fix that passes, whatever the colour', () => {
    const names = fc.constantFrom('text', 'accent', 'onAccent', 'dangerSoft', 'raised', 'focus');
    const colors = fc.stringMatching(/^#[0-9a-f]{3,4}$/);
    const levels = fc.constantFrom('AA', 'AAA');
    const mends = (name, color, level) => {
      const theme = themeWith({ [name]: color }, { extends: highContrastTheme });
      const [check] = auditTheme(theme, { level });
      fc.pre(check !== undefined);
      expect(find(fixed(theme, check), nameOf(check), level).status).to.equal('pass');
    };
    fc.assert(fc.property(names, colors, levels, mends), { seed: 1, numRuns: 25 });
  }).timeout(20_000);

  const custom = { ink: ['#777', '#fff'] };
  for (const [text, ratio] of [
    ['rgb(0 0 0 / 53.3%)', 4.47],
    ['light-dark(rgb(119, 119, 119), white)', 4.47],
    ['var(--tansy-custom-ink)', 4.47],
    ['color-mix(in srgb, black 53.3%, transparent)', 4.47],
    [token.color.surface, 1],
  ]) {
    it(`computes ${text}`, () => {
      expect(find(themeWith({ text }, { custom }), 'light text canvas').ratio).to.equal(ratio);
    });
  }

  it('judges a translucent fill on the worst surface', () => {
    const theme = themeWith({ text: '#000', sunken: '#777', accentSoft: '#0000' });
    expect(find(theme, 'light text accentSoft').ratio).to.equal(4.68);
  });

  for (const [color, reason] of [
    [{ text: 'currentColor' }, /color\.text is no colour/],
    [{ text: 'var(--of-the-page, black)' }, /color\.text/],
    [{ text: token.color.textMuted, textMuted: token.color.text }, /color\.text/],
    [{ canvas: '#fff8' }, /canvas is translucent/],
  ]) {
    it(`lists ${Object.values(color)[0]} as unknown`, () => {
      const check = auditTheme(themeWith(color)).find((c) => nameOf(c) === 'light text canvas');
      expect(check.status).to.equal('unknown');
      expect(check.reason).to.match(reason);
    });
  }

  it('says what is wrong with its arguments', () => {
    expect(() => auditTheme({})).to.throw(/is no theme/);
    expect(() => auditTheme(highContrastTheme, { level: 'A' })).to.throw(/"A" is no level/);
  });
});
