import {
  allByRole,
  byRole,
  click,
  expect,
  hover,
  press,
  show,
  tap,
  until,
} from '@tansy/tools/testing';
import { Button, confirmDialog, Menu, Tooltip } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const tip = Tooltip.build().text('Shows the file').delay(0);
const button = Button.build().label('Open');
const page = (...content) => show(() => html.div().style(css().padding('80px')).add(content));
const opener = () => byRole('button', 'Open');
const shown = () => allByRole('tooltip').map((each) => each.textContent);

describe('Tooltip', () => {
  beforeEach(() => hover([1, 1]));

  it('describes its control, and keeps the description that it had', async () => {
    page(tip.add(html.button().aria('describedby', 'own').add('Open')), html.button().add('Next'));
    expect(opener().ariaDescription).to.equal('Shows the file');
    await press('Tab');
    expect(opener().getAttribute('aria-describedby')).to.equal(`own ${byRole('tooltip').id}`);
    await press('Tab');
    expect([shown(), opener().getAttribute('aria-describedby')]).to.eql([[], 'own']);
    expect(document.activeElement.textContent).to.equal('Next');
  });

  it('shows on hover, can be hovered itself, and never moves the focus', async () => {
    page(tip.delay(20).add(button));
    await hover(opener());
    await until(() => shown().length);
    await hover(byRole('tooltip'));
    expect(shown()).to.eql(['Shows the file']);
    await hover([1, 1]);
    await until(() => !shown().length);
    expect(document.activeElement).to.equal(document.body);
  });

  it('shows one at a time, the next with no wait', async () => {
    page(tip.add(button), tip.text('Second').delay(60_000).add(html.button().add('Next')));
    await hover(opener());
    await hover(byRole('button', 'Next'));
    expect(shown()).to.eql(['Second']);
  });

  for (const [name, use] of Object.entries({ click, tap })) {
    it(`is gone after a ${name}`, async () => {
      page(tip.add(button));
      await use(opener());
      expect(shown()).to.eql([]);
    });
  }

  const ask = () => void confirmDialog({ heading: 'Sure?', message: 'Really?' });
  const menu = Menu.build()
    .label('Open')
    .items([{ value: 1, label: 'Ask' }]);
  for (const [name, content, keys] of [
    ['a dialog', button.on('click', ask), ['Enter']],
    ['a dialog opened by a menu', menu.on('select', ask), ['Enter', 'Enter']],
  ]) {
    it(`stays away when the focus returns from ${name}`, async () => {
      page(tip.add(content), html.button().add('Next'));
      await press('Tab', ...keys);
      await until(() => allByRole('alertdialog').length);
      await press('Escape');
      await until(() => document.activeElement === opener());
      expect(shown()).to.eql([]);
      await press('Tab', 'Shift+Tab');
      expect(shown()).to.eql(['Shows the file']);
    });
  }
});
