import { atom, component } from 'tansy-ui/core';
import { Button, Row, Tag } from 'tansy-ui/elements';

export default component(function Removable() {
  const all = ['Perennial', 'Full sun', 'Bee friendly'];
  const labels = atom(all);
  const tag = Tag.build()
    .removable()
    .on('remove', (gone) =>
      labels.update((old) => old.filter((label) => label !== gone)),
    );

  return () =>
    Row.build()
      .gap(2)
      .wrap()
      .add(
        labels.get().map((label) => tag.key(label).label(label)),
        Button.build()
          .label('Restore')
          .size('small')
          .variant('ghost')
          .on('click', () => labels.set(all)),
      );
});
