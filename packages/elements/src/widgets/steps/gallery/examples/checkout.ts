import { atom, component } from 'tansy-ui/core';
import { Button, Column, Row, Steps } from 'tansy-ui/elements';

export default component(function Checkout() {
  const step = atom(1);
  const items = [{ label: 'Basket' }, { label: 'Address' }, { label: 'Payment' }];

  return () =>
    Column.build()
      .gap(5)
      .add(
        Steps.build()
          .label('Checkout')
          .items(items)
          .value(step.get())
          .interactive()
          .on('select', step.set),
        Row.build()
          .justify('center')
          .add(
            Button.build()
              .label('Next')
              .variant('soft')
              .on('click', () => step.update((now) => (now + 1) % 4)),
          ),
      );
});
