import {
  axeViolations,
  byRole,
  captureWarnings,
  click,
  expect,
  pageCss,
  show,
} from '@tansy/tools/testing';
import { html } from 'tansy-ui/html';
import { Button } from '../button/index.js';
import { HeaderBar } from './header-bar.js';

const action = (name) =>
  Button.build()
    .label(name)
    .on('click', () => name);
const bar = HeaderBar.build().heading('Inbox');
const filled = bar
  .subheading('3 unread')
  .leading(action('Back'))
  .trailing(action('New'))
  .add(action('All'));
const box = (name) => document.querySelector(`.tansy-header-bar__${name}`).getBoundingClientRect();

describe('HeaderBar', () => {
  it('is a header with a first-level heading, and no empty parts', () => {
    const { container } = show(() => bar.subheading('').leading(null).trailing(false));
    const parts = [...container.querySelectorAll('header [data-part]')];
    expect(parts.map((each) => each.dataset.part)).to.eql(['titles', 'heading']);
    expect(byRole('heading', 'Inbox').localName).to.equal('h1');
  });

  it('leaves out a part whose content is all absent', () => {
    const { container } = show(() => bar.add(false, null).trailing([]));
    const parts = [...container.querySelectorAll('header > *')];
    expect(parts.map((each) => each.dataset.part)).to.eql(['titles']);
  });

  it('looks the same at every level, and warns of one that does not exist', () => {
    const warnings = captureWarnings();
    const { container } = show(() => [1, 2, 6, 7].map((level) => bar.level(level)));
    const headings = [...container.querySelectorAll('[data-part=heading]')];
    expect(headings.map((each) => each.localName)).to.eql(['h1', 'h2', 'h6', 'h1']);
    expect(new Set(headings.map((each) => each.offsetHeight)).size).to.equal(1);
    expect(warnings.join()).to.include('7 is no heading level');
  });

  it('gives messages from its content to their writer', async () => {
    const { messages } = show(() => filled);
    for (const name of ['Back', 'All', 'New']) await click(byRole('button', name));
    expect(messages).to.eql(['Back', 'All', 'New']);
  });

  it('keeps the focus in one part while the others come and go', () => {
    let more = false;
    const { rerender } = show(() =>
      HeaderBar.build()
        .heading(more && 'Inbox')
        .leading(more && 'Logo')
        .trailing(html.input()),
    );
    const input = byRole('textbox');
    input.focus();
    more = true;
    rerender();
    expect(document.activeElement === input).to.equal(true);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`runs leading, titles, content, trailing in ${dir}`, () => {
      show(() => filled).container.dir = dir;
      const names = ['leading', 'titles', 'content', 'trailing'];
      const shown = names.toSorted((a, b) => box(a).x - box(b).x);
      expect(shown).to.eql(dir === 'ltr' ? names : names.toReversed());
      const end = dir === 'ltr' ? 'right' : 'left';
      expect(Math.abs(box('root')[end] - box('trailing')[end])).to.be.closeTo(16, 0.1);
      expect(box('subheading').top).to.equal(box('heading').bottom);
    });
  }

  it('cuts a long heading short when narrow, and gives the children a row', () => {
    pageCss('main { width: 320px }');
    const { container } = show(() => filled.heading('A long heading '.repeat(9)));
    expect(container.scrollWidth).to.equal(320);
    expect(box('trailing').top).to.equal(box('leading').top);
    expect(box('content').top).to.be.above(box('leading').bottom);
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      pageCss(`main { color-scheme: ${scheme} }`);
      expect(await axeViolations(show(() => filled).container)).to.eql([]);
    });
  }
});
