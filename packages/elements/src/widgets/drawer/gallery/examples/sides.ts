import { atom, component } from 'tansy-ui/core';
import { Button, Column, Drawer, Entry, Row, Switch } from 'tansy-ui/elements';

export default component(function Sides() {
  const sides = ['start', 'end', 'top', 'bottom'] as const;
  const side = atom<(typeof sides)[number] | undefined>(undefined);
  const close = () => side.set(undefined);
  const opener = Button.build().variant('soft');
  const filters = Column.build()
    .gap(4)
    .add(Entry.build().label('Name'), Switch.build().label('Only in stock'));

  return () =>
    Row.build()
      .gap(2)
      .wrap()
      .add(
        sides.map((name) =>
          opener.label(`From the ${name}`).on('click', () => side.set(name)),
        ),
        Drawer.build()
          .heading('Filters')
          .subheading('They apply to every list.')
          .footer(Button.build().label('Apply').on('click', close))
          .side(side.get())
          .open(!!side.get())
          .on('close', close)
          .add(filters),
      );
});
