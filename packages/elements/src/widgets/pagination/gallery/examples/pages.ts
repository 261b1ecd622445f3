import { atom, component } from 'tansy-ui/core';
import { Column, Label, Pagination } from 'tansy-ui/elements';

export default component(function Pages() {
  const page = atom(7);

  return () =>
    Column.build()
      .gap(3)
      .add(
        Pagination.build().count(24).page(page.get()).on('change', page.set),
        Label.build()
          .muted()
          .text(`Rows ${page.get() * 20 - 19} to ${page.get() * 20}`),
      );
});
