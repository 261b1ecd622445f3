import { expect, pageCss, show } from '@tansy/tools/testing';
import { Plus } from 'lucide';
import { Button, Flexbox, HeaderBar, Icon, Label } from 'tansy-ui/elements';
import { css, px } from 'tansy-ui/html';

// What resets commonly do, by universal and type selectors.
const RESET = `
  * { margin: 0; padding: 0; border: 0 solid; box-sizing: border-box }
  button { font: inherit; color: inherit; background: transparent; border-radius: 0; padding: 0 }
  a { color: inherit; text-decoration: inherit }
  h1, p { font-size: inherit; font-weight: inherit }
  img, svg { display: block; max-width: 100%; height: auto }`;
const LOOK = ['width', 'height', 'padding', 'color', 'backgroundColor', 'borderRadius', 'font'];

const WIDGETS = {
  Button: Button.build().label('Save').icon(Plus),
  'Button as a link': Button.build().label('Go').href('#go').variant('outline'),
  Label: Label.build().text('Name').weight('bold').tone('danger'),
  Icon: Icon.build().icon(Plus).size('large').tone('accent'),
  HeaderBar: HeaderBar.build().heading('Inbox').subheading('3 unread'),
  Flexbox: Flexbox.build().padding(4).add('Text'),
  FlexItem: Flexbox.item('Text'),
};

const lookOf = (container) =>
  [...container.querySelectorAll('[data-part], svg')].map((element) =>
    LOOK.map((name) => getComputedStyle(element)[name]).join(' | '),
  );

for (const [name, widget] of Object.entries(WIDGETS)) {
  describe(`${name} in a page`, () => {
    it('survives a reset', () => {
      pageCss('main { width: 600px }');
      const { container } = show(() => widget);
      const before = lookOf(container);
      pageCss(RESET);
      expect(lookOf(container)).to.eql(before);
    });

    it('yields to styles(), and that to one class of the page', () => {
      pageCss(RESET);
      const own = widget.id('own').class('own');
      show(() => own.styles({ root: css().padding(px(3)) }));
      const style = getComputedStyle(document.getElementById('own'));
      expect(style.padding).to.equal('3px');
      pageCss('.own { padding: 7px; color: rgb(1, 2, 3) }');
      expect(style).to.include({ padding: '7px', color: 'rgb(1, 2, 3)' });
    });
  });
}
