import { component, type ComponentOrders } from 'tansy-ui/core';
import {
  Button,
  createForm,
  DatePicker,
  Entry,
  Form,
  Row,
  Select,
  SpinEntry,
} from 'tansy-ui/elements';
import { type Order, STATUSES } from './admin-data.js';

const statuses = Object.keys(STATUSES).map((label) => ({
  value: label as Order['status'],
  label,
}));

/** The form in the drawer. */
export const Editor = component(function Editor(
  { order }: { order: Order },
  orders: ComponentOrders<{ save: Order }>,
) {
  const form = createForm({ initial: order });
  const { field, dirty } = form;

  return () =>
    Form.of(form)
      .on('submit', (saved) => orders.emit('save', saved))
      .add(
        Entry.build().label('Customer').required().bind(field('customer')),
        SpinEntry.build().label('Packets').min(1).required().bind(field('packets')),
        DatePicker.build().label('Due').required().bind(field('due')),
        Select.build<Order['status']>()
          .label('Status')
          .options(statuses)
          .bind(field('status')),
        Row.build()
          .justify('end')
          .add(Button.build().label('Save').type('submit').disabled(!dirty.get())),
      );
});
