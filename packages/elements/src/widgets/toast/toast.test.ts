import {
  afterTest,
  allByRole,
  axeViolations,
  byRole,
  click,
  expect,
  hover,
  press,
  show,
  tap,
  until,
} from '@tansy/tools/testing';
import { Dialog, toast } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { builtInThemes, themed } from 'tansy-ui/themes';

const texts = () =>
  [...document.querySelectorAll('.tansy-toast__text')].map((each) => each.textContent);
const settled = () =>
  Promise.resolve().then(() =>
    Promise.all(document.getAnimations().map(({ finished }) => finished)),
  );

function open(text, options) {
  const handle = toast(text, { duration: Infinity, ...options });
  afterTest(handle.close);
  return handle;
}

describe('toast', () => {
  beforeEach(() => hover([5, 5]));

  it('shows three at a time, says each once, and leaves nothing in the page', async () => {
    const before = document.body.childElementCount;
    const handles = ['<b>1</b>', '2', '3'].map((text) => open(text));
    handles.push(open('4', { tone: 'danger' }));
    await until(() => byRole('status').textContent === '<b>1</b>23');
    handles[0].close();
    await until(() => byRole('alert').textContent === '4');
    expect(texts()).to.eql(['2', '3', '4']);
    for (const { close } of handles) close();
    expect(document.body.childElementCount).to.equal(before);
    expect(() => toast('x', { duration: 0 })).to.throw('the duration is 0');
  });

  const pauses = {
    'the pointer': [() => hover(byRole('button', 'Dismiss')), () => hover([5, 5])],
    'the focus': [() => press('F6'), () => press('F6')],
  };
  for (const [name, [enter, leave]] of Object.entries(pauses)) {
    it(`stands still under ${name}`, async () => {
      open('Kept');
      await settled();
      await enter();
      const brief = open('Brief', { duration: 1 });
      // Longer than its duration: it is announced after a pause.
      await until(() => byRole('status').textContent.includes('Brief'));
      await leave();
      await brief.closed;
      await until(() => texts().length === 1);
      expect(texts()).to.eql(['Kept']);
    });
  }

  for (const [name, use] of Object.entries({ clicked: click, tapped: tap })) {
    it(`lets later ones expire after an action was ${name}`, async () => {
      let runs = 0;
      open('Stays');
      open('Deleted', { action: { label: 'Undo', run: () => runs++ } });
      await settled();
      await use(byRole('button', 'Undo'));
      await until(() => runs);
      await hover([5, 5]);
      await open('Later', { duration: 1 }).closed;
      expect(runs).to.equal(1);
    });
  }

  it('is seen, announced and clickable over a modal, which stays', async () => {
    const { messages } = show(() =>
      Dialog.build()
        .heading('H')
        .open()
        .on('close', () => 'closed')
        .add(html.input().aria('label', 'Name')),
    );
    let runs = 0;
    open('Saved', { action: { label: 'Undo', run: () => runs++ } });
    await until(() => allByRole('status', undefined, byRole('dialog'))[0]?.textContent === 'Saved');
    await settled();
    await click(byRole('button', 'Undo'));
    expect([runs, messages, document.activeElement]).to.eql([1, [], byRole('textbox')]);
  });

  it('is reached by F6, dismissed by Escape, and gives the focus back', async () => {
    show(() => html.button().add('Page'));
    byRole('button').focus();
    open('Hello');
    await press('F6', 'Escape');
    expect([texts(), document.activeElement.textContent]).to.eql([[], 'Page']);
  });

  it('takes the theme near it, and has no axe violation in any', async () => {
    for (const theme of builtInThemes) {
      for (const scheme of ['light', 'dark']) {
        const near = show(() => themed(theme, 'Page', { scheme })).container.firstElementChild;
        const { close } = open('Saved', {
          near,
          tone: 'success',
          action: { label: 'Undo', run() {} },
        });
        await settled();
        const text = document.querySelector('.tansy-toast__text');
        expect(getComputedStyle(text).color).to.equal(getComputedStyle(near).color);
        expect(await axeViolations(byRole('region'))).to.eql([]);
        close();
      }
    }
  });
});
