import { Element } from 'tansy-ui/core';
import { Tabs } from 'tansy-ui/elements';

export default class Vertical extends Element {
  view() {
    const items = ['Account', 'Delivery', 'Payment'].map((label) => ({
      value: label,
      label,
      content: `Your ${label.toLowerCase()} settings.`,
    }));
    return Tabs.build().label('Settings').orientation('vertical').items(items);
  }
}
