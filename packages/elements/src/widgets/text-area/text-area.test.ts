import { byRole, click, expect, press, show, type } from '@tansy/tools/testing';
import { TextArea } from 'tansy-ui/elements';

describe('TextArea', () => {
  it('grows with its lines up to a limit, and shrinks again', async () => {
    show(() => TextArea.build().label('Notes').rows(2).maxRows(4));
    const area = byRole('textbox');
    const line = parseFloat(getComputedStyle(area).lineHeight);
    const start = area.offsetHeight;
    const grown = () => [
      Math.round((area.offsetHeight - start) / line),
      area.scrollHeight > area.clientHeight,
    ];
    await click(area);
    await press('Enter', 'Enter');
    expect(grown()).to.eql([1, false]);
    await type('a long line that has to wrap '.repeat(6));
    expect(grown()).to.eql([2, true]);
    await press('ControlOrMeta+a', 'Backspace');
    expect(grown()).to.eql([0, false]);
  });
});
