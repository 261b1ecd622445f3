import { atom, component } from 'tansy-ui/core';
import { Tabs } from 'tansy-ui/elements';

export default component(function Closable() {
  const names = atom(
    'Yarrow Tansy Chicory Mallow Teasel Sorrel Vetch Campion Knapweed Cowslip'.split(
      ' ',
    ),
  );
  const item = (name: string) => ({
    value: name,
    label: name,
    closable: names.get().length > 1,
    content: `All about ${name.toLowerCase()}.`,
  });

  return () =>
    Tabs.build()
      .label('Open files')
      .items(names.get().map(item))
      .on('close', (gone) =>
        names.update((old) => old.filter((name) => name !== gone)),
      );
});
