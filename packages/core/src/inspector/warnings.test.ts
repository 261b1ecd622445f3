import { captureWarnings, expect, run, show } from '@tansy/tools/testing';
import { defineParts, Element, viewOf } from 'tansy-ui/core';
import { css, html } from 'tansy-ui/html';

class Note extends Element {
  view = () => 'note';
}

const holding = (view) =>
  class extends Element {
    note = Note.build().init(this.orders);
    view = () => view(this.note);
  };

describe('a development warning', () => {
  it('comes once for a held child placed twice, and not for another view of it', () => {
    const warnings = captureWarnings();
    run(holding((note) => [note, viewOf(note, () => 'other')]));
    expect(warnings).to.eql([]);
    const app = run(holding((note) => [note, note, note]));
    app.send('again');
    app.flush();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/Note is placed twice.*viewOf/);
  });

  it('comes once for messages to an ended Element', () => {
    const warnings = captureWarnings();
    const app = run(Note);
    app.dispose();
    app.send(1);
    app.send(2);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/Note, which has ended.*onDispose/);
  });

  it('comes for an async update', () => {
    const warnings = captureWarnings();
    class Eager extends Note {
      async update() {}
    }
    run(Eager).send('load');
    expect(warnings.join()).to.match(/update of Eager is async.*orders\.perform/);
  });

  it('comes when a parent styles a part that was marked outside the view', () => {
    const warnings = captureWarnings();
    class Card extends Element {
      static parts = defineParts('early', { title: css(), text: css() });
      title = html.h2().part(Card.parts.title);
      view = () => [this.title, html.p().part(Card.parts.text)];
    }
    show(() => Card.build().styles({ text: css().order(1) }));
    expect(warnings).to.eql([]);
    show(() => Card.build().styles({ title: css().order(1) }));
    expect(warnings.join()).to.match(/tansy-early__title was marked outside a view/);
  });
});
