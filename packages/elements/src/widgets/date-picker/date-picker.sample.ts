import { DatePicker } from 'tansy-ui/elements';
import { click, dates } from '../../testing/sample-parts.fixture.js';

export const samples = {
  DatePicker: {
    ...dates,
    use: [click('button'), click('[data-date="2024-05-18"]')],
    opens: true,
    control: {
      role: 'textbox',
      a: '2024-05-17',
      b: '2025-05-17',
      edit: ['End', 'Backspace', '5', 'Tab'],
      shown: (input) => input.value.replace(/(..)\/(..)\/(....)/, '$3-$1-$2'),
      asTag: { edit: ['End', 'Backspace', '5'] },
    },
    overlay: {
      role: 'dialog',
      view: () => DatePicker.build().label('day'),
      trigger: { role: 'button', name: 'Choose day' },
      anchored: true,
    },
  },
};
