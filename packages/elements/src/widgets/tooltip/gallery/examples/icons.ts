import { Copy, Scissors, Trash2 } from 'lucide';
import { component } from 'tansy-ui/core';
import { Button, Row, Tooltip } from 'tansy-ui/elements';

export default component(function Icons() {
  const button = Button.build().labelHidden().variant('soft').tone('neutral');
  const tools = Object.entries({ Cut: Scissors, Copy, Delete: Trash2 }).map(
    ([label, icon]) =>
      Tooltip.build().text(label).add(button.label(label).icon(icon)),
  );
  return () => Row.build().gap(2).add(tools);
});
