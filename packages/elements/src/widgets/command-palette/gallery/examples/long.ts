import { component } from 'tansy-ui/core';
import { Button, CommandPalette, toast } from 'tansy-ui/elements';

export default component(function Orders() {
  const orders = Array.from({ length: 10_000 }, (_, at) => ({
    value: at + 1,
    label: `Order ${at + 1}`,
  }));
  return () =>
    CommandPalette.build<number>()
      .label('Orders')
      .commands(orders)
      .placeholder('Type a number…')
      .empty('There is no such order.')
      .trigger(Button.build().label('Find an order').variant('soft'))
      .on('select', (order) => void toast(`Opened order ${order}`));
});
