import { Element } from 'tansy-ui/core';
import { Combobox } from 'tansy-ui/elements';

const options = Intl.supportedValuesOf('timeZone').map((value) => {
  const names = value.replaceAll('_', ' ').split('/');
  return { value, label: names.at(-1)!, group: names[0] };
});

export default class TimeZone extends Element {
  view() {
    return Combobox.build()
      .label('Time zone')
      .placeholder('Find a city')
      .options(options)
      .clearable();
  }
}
