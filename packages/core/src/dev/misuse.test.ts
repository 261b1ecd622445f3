import { captureWarnings, expect, run } from '@tansy/tools/testing';
import { Element, viewOf } from 'tansy-ui/core';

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
});
