import {
  afterTest,
  byRole,
  captureWarnings,
  click,
  expect,
  stage,
  type,
} from '@tansy/tools/testing';
import { appOf, markupOf } from '@tansy/tools/testing/served';
import { atom, hydrate } from 'tansy-ui/core';
import { css, html } from 'tansy-ui/html';
import { renderToString } from 'tansy-ui/server';

describe("hydration's target", () => {
  it('gets back what a parser has put after it, with what was typed there', async () => {
    const text = atom('');
    const App = appOf(() => [
      html.ul().add(html.li().add(html.div().add(html.li().add('Inner')))),
      html.input().aria('label', 'Name').bind(text),
    ]);
    const [page, warnings] = [stage(), captureWarnings()];
    page.innerHTML = `<div>${(await renderToString(App)).html}</div><footer></footer>`;
    expect(byRole('textbox').parentNode).to.equal(page);
    await click(byRole('textbox'));
    await type('Ad');
    afterTest(hydrate(App, page.firstElementChild).dispose);
    await type('a');
    expect([text.get(), markupOf(page)]).to.eql([
      'Ada',
      '<div><ul><li><div><li>Inner</li></div></li></ul><input aria-label="Name"></div><footer></footer>',
    ]);
    expect(warnings.join()).to.contain('<li> cannot be inside <li>');
  });

  it("may be in a shadow root, whose copy of the server's styles then goes", async () => {
    const App = appOf(() => html.p().style(css().order(7)));
    const { head, html: markup } = await renderToString(App);
    const root = stage().attachShadow({ mode: 'open' });
    root.innerHTML = `${head}<div>${markup}</div>`;
    const sent = root.querySelector('p');
    afterTest(hydrate(App, root.lastElementChild).dispose);
    expect([root.querySelector('style'), getComputedStyle(sent).order]).to.eql([null, '7']);
  });
});
