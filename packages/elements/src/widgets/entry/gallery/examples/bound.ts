import { atom, component } from 'tansy-ui/core';
import { Column, Entry, Label } from 'tansy-ui/elements';

export default component(function Bound() {
  const name = atom('Wild meadow');

  return () =>
    Column.build()
      .gap(3)
      .add(
        Entry.build()
          .label('Name of the mix')
          .maxLength(24)
          .counter()
          .bind(name)
          .error(!name.get().trim() && 'Give it a name.'),
        Label.build().muted().text(`On the packet: ${name.get().toUpperCase()}`),
      );
});
