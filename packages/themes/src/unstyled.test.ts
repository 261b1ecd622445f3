import { afterTest, byRole, expect, pageCss, show, stage } from '@tansy/tools/testing';
import { Button, Row } from 'tansy-ui/elements';
import { html, render } from 'tansy-ui/html';
import { applyTheme, defineTheme, themed, toCss } from 'tansy-ui/themes';

// To a browser with no style queries, `style()` is a function like any other that it does not know.
const { insertRule } = CSSStyleSheet.prototype;
CSSStyleSheet.prototype.insertRule = function (rule, index) {
  return insertRule.call(this, rule.replaceAll(' style(', ' unknown('), index);
};

const bare = defineTheme({ name: 'bare', unstyled: true });
const dressed = defineTheme({ name: 'dressed' });
const button = (label) => Button.build().label(label);
const isStyled = (name, root?) =>
  getComputedStyle(byRole('button', name, root)).display === 'inline-flex';
const styled = (...names) => names.filter((name) => isStyled(name));

describe('an unstyled subtree, with no style queries', () => {
  // First, as a static sheet is looked for only once.
  it('works from a static stylesheet', () => {
    pageCss(toCss(bare, { selector: '.bare' }));
    show(() => [button('A'), html.div().class('bare').add(button('B'))]);
    expect(styled('A', 'B')).to.eql(['A']);
  });

  it('leaves the page styled, keeps the essentials, and yields to the nearest theme', () => {
    const inner = themed(dressed, [button('C'), themed(bare, button('D'))]);
    show(() => [button('A'), themed(bare, [button('B'), Row.build().id('row'), inner])]);
    expect(styled('A', 'B', 'C', 'D')).to.eql(['A', 'C']);
    expect(getComputedStyle(document.getElementById('row')).display).to.equal('flex');
  });

  it('takes in what is rendered later, and follows a theme on and off, into shadow roots', () => {
    const root = stage();
    const shadow = root.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    render(button('Before'), shadow);
    const remove = applyTheme(bare, { root });
    afterTest(remove);
    render(button('After'), root.appendChild(document.createElement('div')));
    expect([isStyled('Before', shadow), isStyled('After')]).to.eql([false, false]);
    remove();
    expect([isStyled('Before', shadow), isStyled('After')]).to.eql([true, true]);
  });
});
