import { atom, component } from 'tansy-ui/core';
import { Column, Label, SpinEntry, VirtualList } from 'tansy-ui/elements';

const log = Array.from({ length: 50_000 }, (_, index) =>
  'Watered the beds and pulled some weeds. '.repeat(1 + ((index * index) % 7)),
);

export default component(function Log() {
  const row = atom<number | null>(1);
  const entry = (text: string, index: number) => [
    Label.build()
      .muted()
      .text(`${index + 1}. `),
    text,
  ];

  return () =>
    Column.build()
      .gap(4)
      .add(
        SpinEntry.build().label('Go to row').min(1).max(log.length).bind(row),
        VirtualList.build()
          .label('Garden log')
          .items(log)
          .itemView(entry)
          .height('16rem')
          .reveal((row.get() ?? 1) - 1),
      );
});
