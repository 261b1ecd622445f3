import { Element } from 'tansy-ui/core';
import { Entry, Tabs, TextArea } from 'tansy-ui/elements';

export default class Basic extends Element {
  view() {
    return Tabs.build()
      .label('Plant')
      .keepAlive()
      .items([
        {
          value: 'name',
          label: 'Name',
          content: Entry.build().label('Common name'),
        },
        {
          value: 'notes',
          label: 'Notes',
          content: TextArea.build().label('Notes'),
        },
        { value: 'history', label: 'History', disabled: true },
      ]);
  }
}
