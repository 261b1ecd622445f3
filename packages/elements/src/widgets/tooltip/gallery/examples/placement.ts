import { component } from 'tansy-ui/core';
import { Button, Tooltip } from 'tansy-ui/elements';

export default component(function Describe() {
  return () =>
    Tooltip.build()
      .text('Keeps it out of the list')
      .placement('end')
      .delay(200)
      .add(Button.build().label('Archive').variant('outline'));
});
