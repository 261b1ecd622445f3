import { SlidersHorizontal } from 'lucide';
import { atom, component } from 'tansy-ui/core';
import { Button, Menu } from 'tansy-ui/elements';

export default component(function Checks() {
  const hidden = atom(true);
  const order = atom('Name');
  const sortBy = (label: string) =>
    ({
      value: label,
      label,
      type: 'radio',
      group: 'Sort by',
      checked: order.get() === label,
    }) as const;

  return () =>
    Menu.build()
      .label('View')
      .trigger(Button.build().label('View').icon(SlidersHorizontal).variant('soft'))
      .items([
        {
          value: 'hidden',
          label: 'Hidden files',
          type: 'checkbox',
          checked: hidden.get(),
        },
        'separator',
        ...['Name', 'Date', 'Size'].map(sortBy),
      ])
      .on('select', (value) =>
        value === 'hidden' ? hidden.update((on) => !on) : order.set(value),
      );
});
