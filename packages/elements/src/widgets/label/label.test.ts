import { axeViolations, byLabel, click, expect, pageCss, show } from '@tansy/tools/testing';
import { html } from 'tansy-ui/html';
import { token } from '../../tokens/token.js';
import { Label } from './label.js';

const label = Label.build().text('Name');
const shown = (builder) => show(() => builder).container.firstElementChild;

describe('Label', () => {
  for (const text of ['<b>Name</b>', 0]) {
    it(`shows ${text} as text`, () => {
      expect(shown(label.text(text))).to.include({ localName: 'span', textContent: `${text}` });
    });
  }

  it('names its control, and focuses it when clicked', async () => {
    await click(shown([label.for('name'), html.input().id('name')]));
    expect(document.activeElement === byLabel('Name')).to.equal(true);
  });

  it('puts content after the text, and gives its messages to their writer', async () => {
    const help = html.button().on('click', () => 'help');
    const { container, messages } = show(() => label.add(help.add('?')));
    await click(container.querySelector('button'));
    expect([container.textContent, messages]).to.eql(['Name?', ['help']]);
  });

  for (const [name, builder, style] of [
    ['plain', label, { fontSize: '14px', fontWeight: '400', color: 'rgb(27, 28, 34)' }],
    ['small', label.size('small'), { fontSize: '13px' }],
    ['large', label.size('large'), { fontSize: '16px' }],
    ['medium in weight', label.weight('medium'), { fontWeight: '500' }],
    ['bold', label.weight('bold'), { fontWeight: '650' }],
    ['muted', label.muted(), { color: 'rgb(93, 96, 108)' }],
    ['toned, even if muted', label.tone('danger').muted(), { color: 'rgb(177, 33, 45)' }],
  ]) {
    it(`can be ${name}`, () => {
      expect(getComputedStyle(shown(builder))).to.include(style);
    });
  }

  it('breaks a word that does not fit', () => {
    const { container } = show(() => label.text('w'.repeat(80)));
    container.style.width = '100px';
    expect(container.scrollWidth).to.equal(100);
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      pageCss(`main { color-scheme: ${scheme}; background: ${token.color.canvas} }`);
      const tones = ['neutral', 'accent', 'success', 'warning', 'danger'];
      const { container } = show(() => [
        tones.map((tone) => label.tone(tone)),
        [label.muted(), label.for('name'), html.input().id('name')],
      ]);
      expect(await axeViolations(container)).to.eql([]);
    });
  }
});
