import { atom, component } from 'tansy-ui/core';
import { Column, Label, MarkdownEditor } from 'tansy-ui/elements';

export default component(function Comment() {
  const sent = atom('');

  return () =>
    Column.build()
      .gap(3)
      .add(
        MarkdownEditor.build()
          .label('Comment')
          .height('10rem')
          .defaultValue('The **second** tray has come up.\n\n- Thin out\n- Pot on')
          .submitLabel('Post')
          .on('submit', ({ html }) => sent.set(html)),
        Label.build().muted().text(sent.get()),
      );
});
