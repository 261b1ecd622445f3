import {
  allByRole,
  byRole,
  click,
  descriptionOf,
  expect,
  press,
  show,
  type,
  until,
  wheel,
} from '@tansy/tools/testing';
import { MarkdownEditor } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';

const editor = MarkdownEditor.build()
  .label('Text')
  .on('submit', (result) => result);
const preview = (label = 'Text') => byRole('group', `Preview of ${label}`);

describe('MarkdownEditor', () => {
  it('formats by shortcut and by button, takes a format off again, and keeps undo', async () => {
    show(() => editor);
    const area = byRole('textbox');
    await click(area);
    await type('word ');
    const steps = [];
    for (const key of ['Control+a', 'Control+b', 'Control+i', 'Control+b', 'Control+z'])
      steps.push((await press(key), area.value));
    expect(steps).to.eql(['word ', '**word** ', '***word*** ', '*word* ', '***word*** ']);
    await press('Control+a');
    await click(byRole('button', 'Link'));
    await type('/there');
    expect([area.value, preview().querySelector('strong a').pathname]).to.eql([
      '***[word](/there)*** ',
      '/there',
    ]);
  });

  it('submits the source and its HTML, and four on a page are independent', async () => {
    const { messages } = show(() =>
      [...'ABCD'].map((label) => editor.label(label).height('3rem').submitLabel(`Post ${label}`)),
    );
    await click(byRole('textbox', 'B'));
    await type('*<b>*');
    await press('Control+Enter');
    await click(byRole('button', 'Post C'));
    expect(messages).to.eql([
      { source: '*<b>*', html: '<p><em>&lt;b&gt;</em></p>\n' },
      { source: '', html: '' },
    ]);
    expect([...'ABCD'].map((label) => preview(label).textContent)).to.eql(['', '<b>', '', '']);
  });

  it('formats each line of a selection, after the marks of its block', async () => {
    const source = '# Title\n\n* one\n* [ ] two';
    show(() => editor.defaultValue(source));
    await click(byRole('textbox'));
    await press('Control+a', 'Control+b');
    expect(byRole('textbox').value).to.equal('# **Title**\n\n* **one**\n* [ ] **two**');
    await press('Control+b');
    expect(byRole('textbox').value).to.equal(source);
  });

  it('does not submit while it is required and empty, and shows why', async () => {
    const narrow = editor.styles({ root: css().inlineSize('320px') });
    const { messages } = show(() => narrow.required().submitLabel('Post'));
    await click(byRole('tab', 'Preview'));
    await click(byRole('button', 'Post'));
    expect([messages, descriptionOf(document.activeElement)]).to.eql([[], 'This is required.']);
  });

  it('scrolls both panes in step, whichever leads', async () => {
    show(() => editor.defaultValue(Array.from({ length: 60 }, (_, at) => `# ${at}`).join('\n')));
    const share = (pane) => pane.scrollTop / (pane.scrollHeight - pane.clientHeight);
    await wheel(byRole('textbox'), 100_000);
    await until(() => share(preview()) > 0.99);
    await wheel(preview(), -800);
    await until(() => share(byRole('textbox')) < 0.9);
    expect(share(byRole('textbox'))).to.be.closeTo(share(preview()), 0.1);
  });

  it('has tabs when it is narrow', async () => {
    show(() => editor.defaultValue('# Hello').styles({ root: css().inlineSize('320px') }));
    expect(allByRole('heading')).to.eql([]);
    byRole('tab', 'Write').focus();
    await press('ArrowRight');
    expect([byRole('tabpanel', 'Preview').textContent, allByRole('textbox')]).to.eql(['Hello', []]);
  });
});
