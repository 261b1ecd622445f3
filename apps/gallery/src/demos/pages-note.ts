import { atom, Element } from 'tansy-ui/core';
import { Button, Column, Dialog, Label, Row } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { styles } from './pages-styles.js';

type Msg = 'save' | 'stay' | 'discard';

/** A page that asks before unsaved text is left. */
export class Note extends Element<Msg> {
  saved = 'Buy tansy seeds.';
  draft = atom(this.saved);
  answer = atom<((leave: boolean) => void) | undefined>(undefined);

  get unsaved() {
    return this.draft.get() !== this.saved;
  }

  askToDiscard(signal: AbortSignal) {
    signal.addEventListener('abort', () => this.answer.set(undefined));
    return new Promise<boolean>((resolve) => this.answer.set(resolve));
  }

  update(msg: Msg) {
    if (msg === 'save') this.saved = this.draft.get();
    if (msg === 'discard') this.draft.set(this.saved);
    this.answer.get()?.(msg === 'discard');
    this.answer.set(undefined);
  }

  view() {
    const button = (label: string, msg: Msg) =>
      Button.build()
        .label(label)
        .on('click', () => msg);
    const answers = Row.build()
      .gap(2)
      .justify('end')
      .add(
        button('Keep editing', 'stay').variant('soft').tone('neutral'),
        button('Discard', 'discard').tone('danger'),
      );
    const state = Label.build()
      .muted()
      .text(this.unsaved ? 'Not saved. Try to leave.' : 'Saved.');
    return [
      html
        .textarea()
        .aria('label', 'Note')
        .rows(4)
        .style(styles.text)
        .bind(this.draft),
      Row.build()
        .gap(3)
        .align('center')
        .add(button('Save', 'save'), html.output().add(state)),
      Dialog.build()
        .heading('Discard your changes?')
        .size('small')
        .open(this.answer.get() !== undefined)
        .on('close', () => 'stay')
        .add(Column.build().gap(5).add('The note has not been saved.', answers)),
    ];
  }
}
