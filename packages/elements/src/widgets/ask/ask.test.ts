import { allByRole, byRole, click, descriptionOf, expect, press, type } from '@tansy/tools/testing';
import { alertDialog, confirmDialog, promptDialog } from 'tansy-ui/elements';

const question = { heading: 'Sure?', message: '<b>Really</b>' };

describe('the dialogs that ask', () => {
  it('alert, say their message as text, and leave nothing in the page', async () => {
    const before = document.body.childElementCount;
    const done = alertDialog(question);
    expect(descriptionOf(byRole('alertdialog', 'Sure?'))).to.contain('<b>Really</b>');
    await press('Enter');
    expect([await done, document.body.childElementCount]).to.eql([undefined, before]);
  });

  it('confirm by button, and the next time answer no to Escape or Cancel', async () => {
    const answers = [];
    for (const act of [
      () => click(byRole('button', 'OK')),
      () => press('Escape'),
      () => click(byRole('button', 'Cancel')),
    ]) {
      const answer = confirmDialog(question);
      await act();
      answers.push(await answer);
    }
    expect(answers).to.eql([true, false, false]);
  });

  it('start on the safe button when agreeing is dangerous', async () => {
    const answer = confirmDialog({ ...question, tone: 'danger', confirmLabel: 'Delete' });
    await press('Enter');
    expect(await answer).to.equal(false);
  });

  it('prompt until the text is valid', async () => {
    const answer = promptDialog({
      ...question,
      validate: (text) => (text.length < 2 ? 'Too short' : undefined),
    });
    await type('a');
    await click(byRole('button', 'OK'));
    expect(descriptionOf(byRole('textbox', 'Sure?'))).to.equal('Too short');
    await press('b', 'Enter');
    expect(await answer).to.equal('ab');
  });

  it('prompt for several lines, and tell empty text from none', async () => {
    const lines = promptDialog({ ...question, multiline: true });
    await press('a', 'Enter', 'b', 'Control+Enter');
    const empty = promptDialog(question);
    await press('Enter');
    const none = promptDialog({ ...question, defaultValue: 'kept' });
    await press('Escape');
    expect(await Promise.all([lines, empty, none])).to.eql(['a\nb', '', null]);
  });

  it("let typing replace a prompt's first text", async () => {
    const name = promptDialog({ ...question, defaultValue: 'Untitled' });
    await type('Notes');
    await press('Enter');
    expect(await name).to.equal('Notes');
  });

  it('reject when they are aborted, before or while open, and explain a missing heading', async () => {
    const controller = new AbortController();
    const open = confirmDialog({ ...question, signal: controller.signal });
    controller.abort('gone');
    const results = await Promise.allSettled([
      open,
      alertDialog({ ...question, signal: controller.signal }),
      promptDialog('Name?'),
    ]);
    expect(results.map(({ reason }) => reason.message ?? reason)).to.eql([
      'gone',
      'gone',
      'promptDialog: got "Name?". Give it { heading, message }.',
    ]);
    expect(allByRole('alertdialog')).to.eql([]);
  });
});
