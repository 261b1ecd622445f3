import { component } from 'tansy-ui/core';
import { Button, createForm, Form, Row, SpinEntry } from 'tansy-ui/elements';
import { each } from 'tansy-ui/html';

export default component(function List() {
  const form = createForm({ initial: { beds: [{ length: 2 }, { length: 4.5 }] } });
  const beds = form.list('beds');
  const button = Button.build().variant('soft').tone('neutral');
  const bed = (_: number, index: number) =>
    Row.build()
      .gap(2)
      .align('end')
      .add(
        SpinEntry.build()
          .label(`Bed ${index + 1}`)
          .format({ style: 'unit', unit: 'meter' })
          .min(0)
          .bind(form.field(`beds.${index}.length`)),
        button.label('Remove').on('click', () => beds.remove(index)),
      );

  return () =>
    Form.of(form).add(
      each(beds.keys(), (key) => key, bed),
      Row.build()
        .gap(2)
        .add(
          button.label('Add a bed').on('click', () => beds.add({ length: 1 })),
          button.label('Reset').type('reset').disabled(!form.dirty.get()),
        ),
    );
});
