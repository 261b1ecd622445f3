import { byRole, expect, hover, mouseDown, mouseUp, press, show } from '@tansy/tools/testing';
import { Splitter } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const splitter = Splitter.build()
  .label('Files')
  .leading('One')
  .trailing('Two')
  .styles({ root: css().size('401px') })
  .on('change', (share) => share);
const first = () => document.querySelector('[data-part=leading]').getBoundingClientRect();

describe('Splitter', () => {
  const ways = [
    ['ltr', 'horizontal', 'ArrowRight', [-100, 0]],
    ['rtl', 'horizontal', 'ArrowLeft', [100, 0]],
    ['ltr', 'vertical', 'ArrowDown', [0, -100]],
  ];
  for (const [dir, orientation, grow, [dx, dy]] of ways) {
    it(`follows a drag and the keys (${dir}, ${orientation})`, async () => {
      const { messages } = show(() => html.div().dir(dir).add(splitter.orientation(orientation)));
      const { x, y, width, height } = byRole('separator', 'Files').getBoundingClientRect();
      const from = [Math.round(x + width / 2), Math.round(y + height / 2)];
      await mouseDown(from);
      await mouseUp([from[0] + dx, from[1] + dy]);
      await hover(from);
      expect(Math.min(first().width, first().height)).to.be.closeTo(100, 2);
      await press('End', 'Home', grow, 'Enter', 'Enter');
      expect(messages.slice(-5)).to.eql([90, 10, 12, 10, 12]);
    });
  }

  it('stays where a parent keeps it', async () => {
    const { messages } = show(() => splitter.value(25));
    byRole('separator').focus();
    await press('ArrowRight');
    expect([messages, byRole('separator').ariaValueNow, first().width]).to.eql([[27], '25', 100]);
  });

  it('has no axe violation in any theme', async () =>
    expect(await violationsInThemes(() => splitter)).to.eql([]));
});
