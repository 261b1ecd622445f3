import { expect, show } from '@tansy/tools/testing';
import { Accordion, Card, Divider, Entry, ProgressBar } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const word = 'Supercalifragilisticexpialidocious'.repeat(2);

/** Shows a widget in a narrow box. Gives that box, and where the widget's word lies. */
function narrow(widget) {
  const { container } = show(() => html.div().style(css().inlineSize('220px')).add(widget));
  const texts = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  while (texts.nextNode() && texts.currentNode.data !== word);
  const range = new Range();
  range.selectNodeContents(texts.currentNode);
  return { box: container.firstElementChild, right: range.getBoundingClientRect().right };
}

describe('A long word in a narrow place', () => {
  const widgets = {
    Accordion: Accordion.build().items([{ value: 'one', label: word }]),
    Card: Card.build().heading(word),
    Divider: Divider.build().label(word),
    ProgressBar: ProgressBar.build().label(word).value(30),
  };
  for (const [name, widget] of Object.entries(widgets)) {
    it(`stays inside: ${name}`, () => {
      const { box, right } = narrow(widget);
      expect(right).to.be.at.most(box.getBoundingClientRect().right);
    });
  }

  it("stops short of a field's counter", () => {
    const { box, right } = narrow(Entry.build().label(word).counter().maxLength(200));
    const counter = box.querySelector('[data-part=counter]');
    expect(right).to.be.at.most(counter.getBoundingClientRect().left);
  });
});
