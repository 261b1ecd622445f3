import { component } from 'tansy-ui/core';
import { Button, Row, toast } from 'tansy-ui/elements';

export default component(function Tones() {
  const button = Button.build().variant('soft');
  const undo = { label: 'Undo', run: () => toast('The list is back.') };

  return () =>
    Row.build()
      .gap(2)
      .wrap()
      .add(
        button
          .label('Save')
          .on(
            'click',
            () => void toast('Your changes are saved.', { tone: 'success' }),
          ),
        button
          .label('Delete')
          .on('click', () => void toast('The list was deleted.', { action: undo })),
        button
          .label('Fail')
          .on('click', () => void toast('The upload failed.', { tone: 'danger' })),
      );
});
