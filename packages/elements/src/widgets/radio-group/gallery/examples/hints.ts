import { Element } from 'tansy-ui/core';
import { RadioGroup } from 'tansy-ui/elements';

export default class Delivery extends Element {
  view() {
    return RadioGroup.build()
      .label('Delivery')
      .defaultValue('standard')
      .options([
        { value: 'standard', label: 'Standard', hint: 'Three to five days, free.' },
        { value: 'express', label: 'Express', hint: 'Tomorrow, for €6.' },
        {
          value: 'collect',
          label: 'Collect',
          hint: 'The shop is closed this week.',
          disabled: true,
        },
      ]);
  }
}
