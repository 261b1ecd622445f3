import { Element } from 'tansy-ui/core';
import { Accordion } from 'tansy-ui/elements';

export default class Questions extends Element {
  view() {
    return Accordion.build()
      .defaultValue(['when'])
      .items([
        {
          value: 'when',
          label: 'When do I sow?',
          content: 'In early autumn, or once the frost is over.',
        },
        {
          value: 'keep',
          label: 'How long do seeds keep?',
          content: 'Two years or more, somewhere cool and dry.',
        },
        {
          value: 'water',
          label: 'Do they need watering?',
          content: 'Only in their first summer.',
        },
      ]);
  }
}
