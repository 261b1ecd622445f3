import { component } from 'tansy-ui/core';
import { Button, Column, Entry, Popover, Switch } from 'tansy-ui/elements';

export default component(function Share() {
  const fields = Column.build()
    .gap(3)
    .add(
      Entry.build().label('Link').defaultValue('example.com/garden').readonly(),
      Switch.build().label('Allow comments'),
    );
  return () =>
    Popover.build()
      .label('Share')
      .trigger(Button.build().label('Share'))
      .add(fields);
});
